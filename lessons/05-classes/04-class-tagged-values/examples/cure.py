#region cure
class Tag:
    def __init__(self, value):
        self.value = value

    def __get__(self, instance, owner):
        return owner.__name__, self.value


class Tagging(type):
    def __new__(meta, name, bases, body):
        for key, value in body.items():
            if key[0] != "_" and not hasattr(value, "__get__"):
                body[key] = Tag(value)
        return super().__new__(meta, name, bases, body)


class TestClass(metaclass=Tagging):
    obj1 = "hi"


class Child(TestClass):
    pass


print(TestClass.obj1, Child().obj1, "obj1" in dir(Child))
#endregion
