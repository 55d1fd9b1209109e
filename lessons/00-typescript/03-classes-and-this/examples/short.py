from dataclasses import dataclass
from typing import Final


@dataclass
class Cat:
    name: str
    born: Final[int]
    _lives: int = 9


print(Cat("Tom", 2020))
