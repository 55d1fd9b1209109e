class Point:
    pass


obj = Point()
try:
    obj.x
except AttributeError as error:
    print(error)
