class C:
    k = 2


#region cure
class D(C):
    k = 3


C.a = staticmethod(lambda x: C.k * x)
print("staticmethod:", C.a(2), C().a(2), D.a(2))

C.a = classmethod(lambda cls, x: cls.k * x)
print("classmethod:", C.a(2), C().a(2), D.a(2))

f = D.a
print("on its own:", f(2))
#endregion
