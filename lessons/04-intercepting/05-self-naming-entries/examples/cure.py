from collections import UserDict


class Foo:
    name = None


#region cure
class Registry(UserDict):
    def __setitem__(self, key, value):
        if not isinstance(value, Foo):
            raise TypeError(f"{key} must be a Foo")
        value.name = key
        super().__setitem__(key, value)


foos = Registry(foo1=Foo())
foos["foo2"] = Foo()
print(foos["foo1"].name, foos["foo2"].name)
#endregion
