class baseA:
    def dump(self):
        return {}


FIELDS = ["field1", "field2", "field3"]


#region cure
def accessor(field):
    def read(self):
        return vars(self).get(field, 0)

    def write(self, value):
        # A property wins over the instance's dict, so this hides nothing.
        vars(self)[field] = value

    return property(read, write)


body = {field: accessor(field) for field in FIELDS}
body["dump"] = lambda self: {f: getattr(self, f) for f in FIELDS}
baseB = type("baseB", (baseA,), body)

first, second = baseB(), baseB()
first.field1 = 5
print(first.dump(), second.field1)
#endregion
