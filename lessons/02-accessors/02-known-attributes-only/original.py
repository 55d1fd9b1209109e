class Settings:
    def __init__(self):
        self._attribute_1 = 1

    @property
    def attribute_1(self):
        return self._attribute_1

    @attribute_1.setter
    def attribute_1(self, value):
        self._attribute_1 = round(value)


settings = Settings()
settings.atribute_1 = 10
print(settings.attribute_1, vars(settings))
