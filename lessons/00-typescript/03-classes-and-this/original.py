class Dog:
    legs = 4

    def __init__(self, name):
        self.name = name
        self.__barks = 0

    def speak(self):
        self.__barks += 1
        return f"{self.name}, bark {self.__barks}"


rex = Dog("Rex")
print(rex.speak())
print(Dog.legs, rex.legs)  # Both are 4.
