class Constant(float):
    def __init__(self, value, units, doc):
        self.units = units
        self.doc = doc


try:
    R = Constant(287.102, "J/(kg K)", "Specific gas constant of air")
    print(R * 2)
except TypeError as error:
    print("TypeError:", error)
