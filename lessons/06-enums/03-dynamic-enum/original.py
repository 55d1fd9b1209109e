from enum import Enum

ROWS = [
    ("PROCESS_0", 0, "value", 123, False),
    ("PROCESS_1", 1, "anothervalue", 456, True),
]

try:

    class Process(Enum):
        for row in ROWS:
            vars()[row[0]] = row[1:]

except TypeError as error:
    print("TypeError:", error)
