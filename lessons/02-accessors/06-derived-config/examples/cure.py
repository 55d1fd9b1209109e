from types import SimpleNamespace


def make_settings():
    class Group:
        value = 3

        @property
        def product(self):
            return root.value * self.value

    root = SimpleNamespace(value=2, group=Group())
    return root


settings = make_settings()
print(settings.group.product)
settings.value, settings.group.value = 4, 5
print(settings.group.product)
