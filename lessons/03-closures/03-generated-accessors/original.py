from functools import reduce
from types import SimpleNamespace

data = {"a": {"b": 1, "c": 2}, "d": {"e": {"f": 3, "g": 4}}}
api = SimpleNamespace()


def walk(node, path):
    for key, child in node.items():
        path.append(key)
        name = "".join(path).upper()

        def getter():
            return reduce(dict.get, path, data)

        def setter(value):
            reduce(dict.get, path[:-1], data)[path[-1]] = value

        setattr(api, "set" + name, setter)
        setattr(api, "set" + name, getter)
        if isinstance(child, dict):
            walk(child, path)
        path.pop()


walk(data, [])
print(hasattr(api, "getAB"))
print(api.setAB())
