class Loud:
    def __getattribute__(self, name):
        print("asked for", name)
        return super().__getattribute__(name)


obj = Loud()
obj.x = 1
print(obj.x)
