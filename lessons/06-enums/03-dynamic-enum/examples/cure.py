from enum import Enum

ROWS = [
    ("PROCESS_0", 0, "value", 123, False),
    ("PROCESS_1", 1, "anothervalue", 456, True),
]


#region cure
class Detailed(Enum):
    def __new__(cls, value, label, heartbeat=60, required=False):
        member = object.__new__(cls)
        member._value_ = value
        member.label = label
        member.heartbeat = heartbeat
        member.required = required
        return member


Process = Detailed("Process", [(r[0], r[1:]) for r in ROWS])
print(Process(1).name, Process["PROCESS_0"].heartbeat)
#endregion
