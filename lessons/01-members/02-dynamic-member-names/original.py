class Box:
    def __init__(self, name):
        globals()[name] = 42


box = Box("bar")
print("on the box:", hasattr(box, "bar"))
print("in the module:", bar)
