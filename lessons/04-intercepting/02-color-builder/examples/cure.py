from functools import partial

NAMES = "black red green yellow blue magenta cyan white".split()
STYLES = {"bold": {"brightness": 1}}
for i, name in enumerate(NAMES):
    STYLES[name] = {"foreground": 30 + i}
    STYLES[name + "Bg"] = {"background": 40 + i}


class color:
    def __init__(self, text, **codes):
        self.text = text
        self.codes = dict(brightness=0, foreground=39, background=49)
        self.codes.update(codes)

    def __str__(self):
        codes = ";".join(map(str, self.codes.values()))
        return f"\x1b[{codes}m{self.text}\x1b[0m"

    #region cure
    def __getattr__(self, name):
        if name not in STYLES:
            raise AttributeError(name)
        codes = self.codes | STYLES[name]
        return partial(color, self.text, **codes)
    #endregion


#region use
base = color("WARNING").bold()
hasattr(base, "red")
print(base.yellow(), base.blueBg(), base)
print(repr(str(base)))
#endregion
