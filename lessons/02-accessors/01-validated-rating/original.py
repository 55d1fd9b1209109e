class Machine:
    def __init__(self, rating, minimum=1, maximum=5):
        if rating < minimum or rating > maximum:
            raise ValueError("rating out of range")
        self.minimum, self.maximum = minimum, maximum
        self.rating = rating


machine = Machine(3)
machine.rating = 9
print(machine.rating)
