from types import SimpleNamespace

c = SimpleNamespace(abc=4)
vars(c)["items"] = 3
print(c.items, list(vars(c).items()))
