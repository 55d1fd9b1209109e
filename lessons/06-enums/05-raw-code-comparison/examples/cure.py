class AccountType:
    def __init__(self, code):
        self.code = code

    def __eq__(self, other):
        if isinstance(other, str):
            print("raw comparison with", other)
            return self.code == other
        return self is other


#region cure
class Hashable(AccountType):
    def __hash__(self):
        return hash(self.code)


IBAN = Hashable("001")
print(IBAN in {"000", "001"})
print(IBAN in {"002", "003"})
#endregion
