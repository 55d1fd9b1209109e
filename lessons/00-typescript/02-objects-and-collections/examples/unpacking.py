first, *others = [1, 2, 3]
print(first, [*others, 4])

point = {"x": 1, "y": 2}
x = point["x"]
print(x, {**point, "y": 5})


def count(*values):
    return len(values)


print(count(*others))
print(point.keys(), point.values(), point.items())
