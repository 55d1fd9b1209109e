class Thing:
    pass


thing = Thing()


#region cure
def copy_members(wrap):
    for name, member in vars(object).items():
        if callable(member):
            setattr(Thing, name, wrap(member))


copy_members(lambda member: lambda *args: member)
print(thing.x)

copy_members(lambda member: lambda *args: member(*args))
print(getattr(thing, "x", "no x"))
#endregion
