# Write any Python here. After you press Run Python, it runs as you type.

import math


class Circle:
    def __init__(self, radius: float) -> None:
        self.radius = radius

    @property
    def area(self) -> float:
        return math.pi * self.radius**2

    def __getattr__(self, name: str) -> str:
        return f"A circle has no {name}."


circle = Circle(2)

# Each dot finds its answer in another place. Press Trace to see where.
print(circle.radius)
print(round(circle.area, 2))
print(circle.corners)
