class Model:
    value_1: "default" = 0
    value_2: "default" = 1
    value_3: "special" = 2  # should be "default" as well


def save(obj, tag):
    tags = type(obj).__annotations__
    return {k: getattr(obj, k) for k in tags if tags[k] == tag}


print(save(Model(), "default"))
print(save(Model(), "special"))
