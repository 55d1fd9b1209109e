from collections import namedtuple
from types import SimpleNamespace

options = SimpleNamespace(**{"var_x": 1})
Point = namedtuple("Point", ["x", "y"])
print(options.var_x, Point(1, 2))
