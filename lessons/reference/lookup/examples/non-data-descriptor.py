class Point:
    def x(self):
        return "from the method"


obj = Point()
method = obj.x
print(method.__self__ is obj, method())
