class Point:
    x = "shared"


obj = Point()
obj.x = "mine"
print(obj.x, Point.x)
