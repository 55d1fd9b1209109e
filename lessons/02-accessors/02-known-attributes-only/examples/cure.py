#region cure
class Settings:
    __slots__ = ("_attribute_1",)

    @property
    def attribute_1(self):
        return self._attribute_1

    @attribute_1.setter
    def attribute_1(self, value):
        self._attribute_1 = round(value)


class Loose(Settings):
    pass


for settings in (Settings(), Loose()):
    settings.attribute_1 = 10
    try:
        settings.atribute_1 = 10
        print(type(settings).__name__, "took the typo")
    except AttributeError:
        print(type(settings).__name__, "refused the typo")
#endregion

try:
    class Clash:
        __slots__ = ("attribute_1",)
        attribute_1 = property(lambda self: 1)
except ValueError:
    pass
else:
    raise AssertionError("A slot should clash with a property")
