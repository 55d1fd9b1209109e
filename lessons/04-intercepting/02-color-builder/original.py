NAMES = "black red green yellow blue magenta cyan white".split()
STYLES = {"bold": {"brightness": 1}}
for i, name in enumerate(NAMES):
    STYLES[name] = {"foreground": 30 + i}
    STYLES[name + "Bg"] = {"background": 40 + i}


class color:
    def __init__(self, text):
        self.text = text
        self.codes = dict(brightness=0, foreground=39, background=49)

    def __str__(self):
        codes = ";".join(map(str, self.codes.values()))
        return f"\x1b[{codes}m{self.text}\x1b[0m"

    def __getattr__(self, name):
        self.codes.update(STYLES[name])
        return lambda: self


warning = color("WARNING").bold().yellow()
print(warning, repr(str(warning)))
hasattr(warning, "red")
print(warning, repr(str(warning)))
