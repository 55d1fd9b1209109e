class Left:
    pass


class Right:
    x = "from Right"


class Both(Left, Right):
    pass


obj = Both()
print(obj.x)
