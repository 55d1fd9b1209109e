class baseA:
    def dump(self):
        return {}


FIELDS = ["field1", "field2", "field3"]


#region cure
def accessor(field):
    return property(
        lambda self: getattr(self, "_" + field, 0),
        lambda self, value: setattr(self, "_" + field, value),
    )


body = {field: accessor(field) for field in FIELDS}
body["dump"] = lambda self: {f: getattr(self, f) for f in FIELDS}
baseB = type("baseB", (baseA,), body)

first, second = baseB(), baseB()
first.field1 = 5
print(first.dump(), second.field1)
#endregion
