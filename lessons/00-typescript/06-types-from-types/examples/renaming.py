lamp = {"colour": "red", "watts": 40}

names = {f"get{key.capitalize()}": value for key, value in lamp.items()}
print(names)
