class C:
    k = 2


#region cure
class D(C):
    k = 3


C.a = staticmethod(lambda x: C.k * x)
print(C.a(2), C().a(2), D.a(2))

C.a = classmethod(lambda cls, x: cls.k * x)
print(C.a(2), C().a(2), D.a(2))
#endregion
