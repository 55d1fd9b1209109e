class Foo:
    name = None


class Registry(dict):
    def __setitem__(self, key, value):
        value.name = key
        super().__setitem__(key, value)


foos = Registry(foo1=Foo())
foos["foo2"] = Foo()
print(foos["foo1"].name, foos["foo2"].name)
