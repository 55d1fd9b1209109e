CODES = {"NEW": 0, "ACTIVE": 1, "INACTIVE": 2, "REPORTED": 3, "DELETED": 4}
NAMES = {code: name for name, code in CODES.items()}

print(CODES["Active".upper()], NAMES[3])

CODES["ACTIVE"] = 9  # Nothing stops this.
print(CODES["ACTIVE"], NAMES.get(9))
