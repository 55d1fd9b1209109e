class Reading:
    @property
    def value(self):
        return 1.0


reading = Reading()
print(reading.value, vars(reading))
