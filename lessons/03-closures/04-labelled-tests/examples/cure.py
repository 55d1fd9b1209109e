from functools import partial


class Suite:
    def set_up(self):
        self.data = [1, 2, 3]

    def check(self, value):
        assert value in self.data


#region cure
def tests():
    for index, value in enumerate([1, 2, 3]):
        test = partial(Suite.check, value=value)
        test.label = f"case {index}: {value}"
        yield test


for test in tests():
    fresh = Suite()
    fresh.set_up()
    test(fresh)
    print(test.label, "ok")
#endregion
