class AccountType:
    def __init__(self, code):
        self.code = code

    def __eq__(self, other):
        if isinstance(other, str):
            print("raw comparison with", other)
            return self.code == other
        return self is other


BBAN, IBAN, UBAN, LBAN = map(
    AccountType, ["000", "001", "002", "003"]
)

print(IBAN in ("000", "001"))
try:
    print(IBAN in {"000", "001"})
except TypeError:
    print("a set raises TypeError")
