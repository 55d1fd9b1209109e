from functools import partial


class Suite:
    def set_up(self):
        self.data = [1, 2, 3]

    def check(self, value):
        assert value in self.data

    def tests(self):
        for index, value in enumerate([1, 2, 3]):
            test = partial(self.check, value)
            test.label = f"case {index}: {value}"
            yield test


for test in Suite().tests():
    fresh = Suite()
    fresh.set_up()
    try:
        test()
    except AttributeError as error:
        print(test.label, error)
