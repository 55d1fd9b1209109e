from functools import reduce
from types import SimpleNamespace

data = {"a": {"b": 1, "c": 2}, "d": {"e": {"f": 3, "g": 4}}}
api = SimpleNamespace()


#region cure
def add(path):
    def setter(value):
        reduce(dict.get, path[:-1], data)[path[-1]] = value

    name = "".join(path).upper()
    setattr(api, "get" + name, lambda: reduce(dict.get, path, data))
    setattr(api, "set" + name, setter)


def walk(node, parents=()):
    for key, child in node.items():
        path = parents + (key,)
        add(path)
        if isinstance(child, dict):
            walk(child, path)


walk(data)
api.setDEF(9)
print(api.getA(), api.getAB(), api.getDE())
#endregion
