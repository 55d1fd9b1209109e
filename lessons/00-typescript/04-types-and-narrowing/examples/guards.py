from typing import Any, TypeIs


def is_text(value: object) -> TypeIs[str]:
    return isinstance(value, str)


def name_of(value: object) -> str:
    name = getattr(value, "name", None)
    return name if is_text(name) else "nobody"


anything: Any = [1, 2]
print(name_of(None), isinstance(anything, list))
