class Thing:
    pass


thing = Thing()


#region cure
def returning(member):
    return lambda *args: member


def calling(member):
    return lambda *args: member(*args)


for wrap in [returning, calling]:
    for name, member in vars(object).items():
        if callable(member):
            setattr(Thing, name, wrap(member))
    print(getattr(thing, "x", "there is no x"))
#endregion
