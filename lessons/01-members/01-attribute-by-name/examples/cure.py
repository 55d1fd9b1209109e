class Settings:
    b = []


#region cure
setattr(Settings, "b", 1)
print(getattr(Settings, "b"))
print(getattr(Settings, "x", "default"))
#endregion
