class Point:
    @property
    def x(self):
        return self.misspelt

    def __getattr__(self, name):
        raise AttributeError(f"there is no {name}")


obj = Point()
try:
    obj.x
except AttributeError as error:
    print(error)
