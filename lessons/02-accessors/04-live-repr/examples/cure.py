from types import SimpleNamespace


class State(SimpleNamespace):
    pass


state = State(A=1, B=2)
state.C = 3
print(state)
print(state == State(A=1, B=2), state == State(C=3, B=2, A=1))
