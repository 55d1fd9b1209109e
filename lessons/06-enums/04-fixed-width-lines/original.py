from enum import Enum, EnumType


class Layout(Enum):
    """Each member's value is the column where it starts."""


starts = {"Mode": 0, "Level": 8, "Method": 10}
try:
    Line = EnumType("Line", (Layout,), starts)
except AttributeError as error:
    print("AttributeError:", error)
