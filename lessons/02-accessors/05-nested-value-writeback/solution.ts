type State = { on: boolean; level: number };
type Bus = Map<number, number>; // Stands in for the network.
const STATE = 0x0001;

// Unpacks the device's byte into a new State.
function decode(byte = 0): State {
  return { on: (byte & 0x80) !== 0, level: byte & 0x7f };
}

// Packs a State into one byte.
function encode({ on, level }: State): number {
  if (!Number.isInteger(level) || level < 0 || level > 127) {
    throw new RangeError(`Not a level from 0 to 127: ${level}`);
  }
  return (on ? 0x80 : 0) | level;
}

export class Dimmer {
  constructor(private readonly bus: Bus) {}

  snapshot(): Readonly<State> {
    return Object.freeze(decode(this.bus.get(STATE)));
  }

  get state(): State {
    // In the accessors below, `this` is the view.
    const dimmer = this;
    return {
      get on() {
        return dimmer.snapshot().on;
      },
      set on(on) {
        dimmer.state = { ...dimmer.snapshot(), on };
      },
      get level() {
        return dimmer.snapshot().level;
      },
      set level(level) {
        dimmer.state = { ...dimmer.snapshot(), level };
      },
    };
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
