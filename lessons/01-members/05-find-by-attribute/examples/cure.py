from collections import namedtuple

Person = namedtuple("Person", "name number")
people = [
    Person("dave", 123),
    Person("mike", 345),
    Person("dave", 678),
]


#region cure
def where(items, **criteria):
    for item in items:
        if all(getattr(item, k) == v for k, v in criteria.items()):
            yield item


print([p.number for p in where(people, name="dave")])
print(list(where(people, name="dave", number=678)))
print(next(where(people, name="zoe"), None))
#endregion
