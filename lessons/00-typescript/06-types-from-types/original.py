lamp = {"colour": "red", "watts": 40}

as_text = {key: str(value) for key, value in lamp.items()}
print(as_text)
