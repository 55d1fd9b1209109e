class Form:
    age = 1
    children = 1


class IdDict(dict):
    def __setitem__(self, key, value):
        super().__setitem__(id(key), value)

    def __getitem__(self, key):
        super().__getitem__(id(key))


form, errors = Form(), IdDict()
errors[form.age] = "too young"
print(errors[form.age])
