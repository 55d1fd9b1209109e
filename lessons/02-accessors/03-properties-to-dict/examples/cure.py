class Reading:
    @property
    def value(self):
        return 1.0


#region cure
import inspect


class Scaled(Reading):
    @property
    def percent(self):
        return self.value * 100


def to_dict(obj):
    return vars(obj) | {
        name: getattr(obj, name)
        for name, member in inspect.getmembers(type(obj))
        if isinstance(member, property)
    }


print(to_dict(Scaled()))
#endregion
