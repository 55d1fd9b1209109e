from collections.abc import Sized


def first[T](items: list[T]) -> T:
    return items[0]


def longer[T: Sized](a: T, b: T) -> T:
    return a if len(a) >= len(b) else b


type Box[T = str] = dict[str, T]
box: Box = {"content": "hat"}

print(first(["do", "re"]).upper(), longer([1], [2, 3]), box)
