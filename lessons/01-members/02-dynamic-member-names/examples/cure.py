#region cure
class Box:
    def __init__(self, name):
        setattr(self, name, 42)


print(Box("bar").bar, vars(Box("baz")))
#endregion
