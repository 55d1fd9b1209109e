class baseA:
    def dump(self):
        return {}


FIELDS = ["field1", "field2", "field3"]
body = {"dump": lambda self: {f: getattr(self, f) for f in FIELDS}}
for field in FIELDS:
    body[field] = lambda self, f=field: vars(self).get("_" + f, 0)

baseB = type("baseB", (baseA,), body)
print(type(baseB().field1))
