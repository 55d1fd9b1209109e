from enum import Enum
from itertools import pairwise


class Layout(Enum):
    @classmethod
    def render(cls, **values):
        line = ""
        for field, following in pairwise(cls):
            text = str(values.get(field.name, ""))
            line += text.rjust(following.value - field.value)
            if len(line) > following.value:
                raise ValueError(f"{field.name} is too wide")
        return line


starts = {"Mode": 0, "Level": 8, "Method": 10, "End": 20}
Line = Layout("Line", starts)
print(repr(Line.render(Mode="DESIGN", Level=3, Method=1)))
