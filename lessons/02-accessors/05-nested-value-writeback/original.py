from dataclasses import dataclass

device = {0x0001: 0}


@dataclass
class State:
    on: bool
    level: int


class Dimmer:
    @property
    def state(self):
        byte = device[0x0001]
        return State(bool(byte & 0x80), byte & 0x7F)

    @state.setter
    def state(self, new):
        device[0x0001] = new.on << 7 | new.level


dimmer = Dimmer()
dimmer.state.on = True
print(dimmer.state)
dimmer.state = State(True, 15)
print(dimmer.state, device[0x0001])
