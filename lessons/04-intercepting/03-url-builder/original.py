class Api:
    def __init__(self, base):
        self.base = base
        self.path = []

    def __getattr__(self, name):
        self.path.append(name)
        return self

    __getitem__ = __getattr__

    def __call__(self):
        return "/".join([self.base, *self.path])


api = Api("https://example.com")
first = api.users["55562"].questions.unanswered
second = api.users["55462"].questions
print(first())
print(second())
