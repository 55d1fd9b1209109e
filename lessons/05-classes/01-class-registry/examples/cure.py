class A:
    pass


class B:
    pass


#region cure
class Registry(dict):
    def __call__(self, key, *args):
        return self[key](*args)


make = Registry(a=A)
make["b"] = B
print(type(make("b")).__name__, make("a") is make("a"))
try:
    make("z")
except KeyError as error:
    print(repr(error))
#endregion
