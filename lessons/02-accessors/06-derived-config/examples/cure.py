class Group:
    def __init__(self, parent):
        self.parent = parent
        self.value = 3

    @property
    def product(self):
        return self.parent.value * self.value


class Settings:
    def __init__(self):
        self.value = 2
        self.group = Group(self)


root = Settings()
print(root.group.product)
root.value, root.group.value = 4, 5
print(root.group.product)
