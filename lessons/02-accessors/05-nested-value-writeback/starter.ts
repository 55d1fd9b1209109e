type State = { on: boolean; level: number };
type Bus = Map<number, number>; // Stands in for the network.
const STATE = 0x0001;

// Unpacks the device's byte into a new State.
function decode(byte = 0): State {
  return { on: (byte & 0x80) !== 0, level: byte & 0x7f };
}

// Packs a State into one byte.
function encode({ on, level }: State): number {
  // Step 3: refuse a level that does not fit.
  return (on ? 0x80 : 0) | level;
}

export class Dimmer {
  constructor(private readonly bus: Bus) {}

  // Step 1: return a frozen copy, and say so in the type.
  snapshot(): State {
    return decode(this.bus.get(STATE));
  }

  get state(): State {
    // Step 2: return a live view instead of this copy.
    return decode(this.bus.get(STATE));
  }

  set state(next: State) {
    this.bus.set(STATE, encode(next));
  }
}

const bus: Bus = new Map([[STATE, 0]]);
const dimmer = new Dimmer(bus);
dimmer.state.on = true;
console.log(dimmer.snapshot(), bus.get(STATE));
dimmer.state = { on: true, level: 15 };
console.log(dimmer.snapshot(), bus.get(STATE));
