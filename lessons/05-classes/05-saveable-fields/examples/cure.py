from enum import Flag
from typing import Annotated, get_type_hints

#region cure
Tag = Flag("Tag", "DEFAULT SPECIAL")


class Saveable(type):
    def __init__(cls, name, bases, body):
        hints = get_type_hints(cls, include_extras=True)
        cls.tags = {
            key: hint.__metadata__[0]
            for key, hint in hints.items()
            if hasattr(hint, "__metadata__")
        }


class Model(metaclass=Saveable):
    value_1: Annotated[int, Tag.DEFAULT] = 0
    value_2: Annotated[int, Tag.DEFAULT] = 1
    value_3: Annotated[int, Tag.DEFAULT | Tag.SPECIAL] = 2


def save(obj, tag):
    return {k: getattr(obj, k) for k, v in obj.tags.items() if v & tag}


print(save(Model(), Tag.DEFAULT))
print(save(Model(), Tag.SPECIAL))
#endregion


# The lesson says that the namespace no longer holds the annotations.
class Probe(type):
    def __init__(cls, name, bases, body):
        assert "__annotations__" not in body


class Probed(metaclass=Probe):
    value: int = 0
