#region cure
class Machine:
    def __init__(self, rating, minimum=1, maximum=5):
        self.minimum, self.maximum = minimum, maximum
        self.rating = rating

    @property
    def rating(self):
        return self._rating

    @rating.setter
    def rating(self, value):
        if not self.minimum <= value <= self.maximum:
            raise ValueError(f"{value} is out of range")
        self._rating = value


machine = Machine(3)
for value in (5, 9, float("nan")):
    try:
        machine.rating = value
    except ValueError as error:
        print(error)
print(machine.rating)
#endregion
