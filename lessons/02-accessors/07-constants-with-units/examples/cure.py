import json
from types import SimpleNamespace


class Constant(float):
    def __new__(cls, value, units, doc):
        self = super().__new__(cls, value)
        self.units, self.doc = units, doc
        return self


rows = json.loads('''{
  "R": {"value": 287.102, "units": "J/(kg K)",
        "doc": "Specific gas constant of air"}
}''')
c = SimpleNamespace(
    **{name: Constant(**row) for name, row in rows.items()}
)
print(c.R, c.R.units)
print(c.R * 2, hasattr(c.R * 2, "units"))
