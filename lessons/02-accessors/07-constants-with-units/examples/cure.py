import json


class Constant(float):
    def __new__(cls, value, units, doc):
        self = super().__new__(cls, value)
        self.units, self.doc = units, doc
        return self


row = '{"value": 287.102, "units": "J/(kg K)", "doc": "Gas constant"}'
R = Constant(**json.loads(row))
print(R, R.units, R == 287.102)
print(R * 2, hasattr(R * 2, "units"))
