class Thing:
    pass


thing = Thing()

for name, member in vars(object).items():
    if callable(member):
        setattr(Thing, name, lambda *args: member)

print(thing.x)
