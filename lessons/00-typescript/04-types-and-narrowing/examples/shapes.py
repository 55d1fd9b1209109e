from collections.abc import Callable, Sequence
from typing import Protocol


class Named(Protocol):
    name: str


class Robot:
    name = "Robbie"


greet: Callable[[Named], str] = lambda who: f"Hi, {who.name}"
print(greet(Robot()))

position: tuple[float, float] = (3, 4)
tools: Sequence[str] = ["drill"]
print(position, tools)
