from dataclasses import dataclass


@dataclass
class State:
    A: int
    B: int


state = State(A=1, B=2)
state.C = 3
print(state, state.C)
print(state == State(A=1, B=2))
