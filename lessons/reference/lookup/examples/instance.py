class Point:
    x = "from the class"


obj = Point()
obj.x = "from the instance"
print(obj.x)
