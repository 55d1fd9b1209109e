from types import SimpleNamespace
from typing import Any


def read(target: object, key: str) -> Any:
    return getattr(target, key)


song = SimpleNamespace(title="Help", year=1965)
print(read(song, "year") + 1)
