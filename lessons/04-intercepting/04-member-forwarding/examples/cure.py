import copy
from types import SimpleNamespace


#region cure
class Wrapper:
    def __init__(self, inner, **own):
        vars(self).update(own, inner=inner)

    def __getattr__(self, name):
        if name == "inner":
            raise AttributeError(name)
        return getattr(self.inner, name)

    def __setattr__(self, name, value):
        mine = name in vars(self) or hasattr(type(self), name)
        if not mine and hasattr(self.inner, name):
            setattr(self.inner, name, value)
        else:
            super().__setattr__(name, value)


core = SimpleNamespace(z=42)
top = Wrapper(Wrapper(core, x=1, y=2), a=0)
print(top.a, top.x, top.y, top.z)
top.z = 7
print(core.z, copy.copy(top).z)
#endregion
