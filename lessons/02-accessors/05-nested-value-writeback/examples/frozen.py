from dataclasses import FrozenInstanceError, dataclass, replace


@dataclass(frozen=True)
class State:
    on: bool
    level: int


state = State(False, 15)
try:
    state.on = True
except FrozenInstanceError as error:
    print(error)
print(replace(state, on=True))
