lamp = {"colour": "red", "watts": 40}

widget = "slider" if isinstance(lamp["watts"], int) else "text box"
numbers = {k: v for k, v in lamp.items() if isinstance(v, int)}
print(widget, numbers)
