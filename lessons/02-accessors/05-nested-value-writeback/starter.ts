type State = { on: boolean; level: number };
type Bus = Map<number, number>; // Stands in for the network.
const STATE = 0x0001;

function decode(byte = 0): State {
  return { on: (byte & 0x80) !== 0, level: byte & 0x7f };
}

function encode({ on, level }: State): number {
  return (on ? 0x80 : 0) | level;
}

export class Dimmer {
  constructor(private readonly bus: Bus) {}

  get state(): State {
    return decode(this.bus.get(STATE));
  }
  set state(next: State) {
    this.bus.set(STATE, encode(next));
  }
  snapshot(): State {
    return this.state;
  }
}

const bus: Bus = new Map([[STATE, 0]]);
const dimmer = new Dimmer(bus);
dimmer.state.on = true;
console.log(dimmer.snapshot(), bus.get(STATE));
dimmer.state = { on: true, level: 15 };
console.log(dimmer.snapshot(), bus.get(STATE));
