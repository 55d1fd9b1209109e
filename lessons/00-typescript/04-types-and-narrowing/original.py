from typing import Literal

type Side = Literal["left", "right"]


def label(value: str | int, side: Side | None = None) -> str:
    text = f"No. {value}" if isinstance(value, int) else value.upper()
    return text if side is None else f"{text} ({side})"


print(label(7))
print(label("exit", "left"))
