class Config(dict):
    def __init__(self):
        super().__init__()
        self.__dict__ = self


c = Config()
c.abc = 4
print(c["abc"])

c["items"] = 3
print(c.items())
