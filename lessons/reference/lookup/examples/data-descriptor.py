class Point:
    @property
    def x(self):
        return "from the property"


obj = Point()
vars(obj)["x"] = "from the instance"
print(obj.x)
