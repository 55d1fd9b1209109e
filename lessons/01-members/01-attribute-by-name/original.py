class Settings:
    b = []


name = "b"
eval(f"Settings.{name} = 1")
