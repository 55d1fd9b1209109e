from urllib.parse import quote


#region cure
class Api:
    def __init__(self, url):
        self._url = url

    def __getitem__(self, key):
        return Api(f"{self._url}/{quote(str(key), safe='')}")

    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return self[name]

    def __call__(self):
        return self._url


users = Api("https://example.com").users
first = users["55562"].questions.unanswered
second = users["55462"].questions
print(first(), second(), sep="\n")
#endregion
