from enum import IntEnum

Status = IntEnum(
    "Status", "NEW ACTIVE INACTIVE REPORTED DELETED", start=0
)

print(Status(3).name, Status.REPORTED == 3)
print(Status["Active".upper()].value)
print(bool(Status.NEW))
