def total(price: float, count: int = 1) -> float:
    return price * count


def show(item: str, cost: float) -> None:
    print(f"{item.upper()} costs {cost}")


price = 3
count = 1
count += 1  # One more cup.
show("tea", total(price, count))
