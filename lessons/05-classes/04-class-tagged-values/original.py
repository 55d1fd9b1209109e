class Tagging(type):
    def __getattribute__(cls, name):
        return type(cls).__name__, super().__getattribute__(name)


class TestClass(metaclass=Tagging):
    obj1 = "hi"


print(TestClass.obj1)
print(TestClass().obj1)
try:
    print("obj1" in dir(TestClass))
except Exception as error:
    print("dir:", type(error).__name__)
