ROWS = [
    ("alpha", lambda n: 2**n, 10),
    ("beta", lambda n: n + 42, 20),
]


class Status:
    pass


for name, compute, data in ROWS:
    setattr(Status, name, property(lambda self: compute(data)))

status = Status()
print(status.alpha, status.beta)
