class Greeter:
    def __getattr__(self, name):
        print("looking up", name)
        return f"Hello, {name}!"


greet = Greeter()
print(greet.world)
