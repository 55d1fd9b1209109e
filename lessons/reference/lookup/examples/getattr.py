class Anything:
    def __getattr__(self, name):
        return f"made up for {name}"


obj = Anything()
print(obj.x)
