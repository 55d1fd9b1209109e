class Dog:
    def __init__(self, name):
        self.name = name

    def speak(self):
        return f"{self.name} barks"


class Puppy(Dog):
    def __init__(self, name):
        super().__init__(f"Little {name}")

    def speak(self):
        return f"{super().speak()} softly"


bo = Puppy("Bo")
print(bo.speak(), isinstance(bo, Dog), type(bo).__name__)
print(Puppy.__mro__ == (Puppy, Dog, object))
