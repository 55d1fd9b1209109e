ROWS = [
    ("alpha", lambda n: 2**n, 10),
    ("beta", lambda n: n + 42, 20),
]


#region cure
class Status:
    def __getattr__(self, wanted):
        for name, compute, data in ROWS:
            if name == wanted:
                print("computing", name)
                value = compute(data)
                setattr(self, name, value)
                return value
        raise AttributeError(wanted)


status = Status()
print(status.alpha, status.alpha, status.beta)
del status.beta
print(status.beta, hasattr(status, "gamma"))
#endregion
