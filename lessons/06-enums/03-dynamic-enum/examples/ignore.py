from enum import Enum


class Step(Enum):
    _ignore_ = ["row"]
    for row in [("START", 0), ("STOP", 1)]:
        vars()[row[0]] = row[1]


print(list(Step))
