class C:
    k = 2


def a(x):
    return C.k * x


C.a = a
print(C.a(2))
try:
    print(C().a(2))
except TypeError as error:
    print(error)
