class Meta(type):
    x = "from the metaclass"


class Point(metaclass=Meta):
    pass


print(Point.x)
print(hasattr(Point(), "x"))
