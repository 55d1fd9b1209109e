from types import SimpleNamespace


class Wrapper:
    def __init__(self, inner):
        self.inner = inner

    def __getattr__(self, name):
        return getattr(self.inner, name)


point = SimpleNamespace(x=381, y=431)
wrapper = Wrapper(point)
print(wrapper.x, wrapper.y)
wrapper.x = 0
print(wrapper.x, point.x)
