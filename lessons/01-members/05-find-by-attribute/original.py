from collections import namedtuple

Person = namedtuple("Person", "name number")
people = [
    Person("dave", 123),
    Person("mike", 345),
    Person("dave", 678),
]

print(next(p for p in people if p.number == 345))
print(next(p for p in people if p.name == "zoe"))
