class A:
    pass


class B:
    pass


registry = {"a": A(), "b": B()}

first = registry["a"]
second = registry["a"]
print(type(first).__name__, first is second)
