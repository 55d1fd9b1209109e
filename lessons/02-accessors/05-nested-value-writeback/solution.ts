type State = { on: boolean; level: number };
type Bus = Map<number, number>; // Stands in for the network.
const STATE = 0x0001;

function decode(byte = 0): State {
  return { on: (byte & 0x80) !== 0, level: byte & 0x7f };
}

function encode({ on, level }: State): number {
  if (!Number.isInteger(level) || level < 0 || level > 127) {
    throw new RangeError(`Not a level from 0 to 127: ${level}`);
  }
  return (on ? 0x80 : 0) | level;
}

export class Dimmer {
  constructor(private readonly bus: Bus) {}

  get state(): State {
    // Arrows, because `this` in the accessors below is the view.
    const read = (): State => this.snapshot();
    const update = (change: Partial<State>): void => {
      this.state = { ...read(), ...change };
    };
    return {
      get on() {
        return read().on;
      },
      set on(on) {
        update({ on });
      },
      get level() {
        return read().level;
      },
      set level(level) {
        update({ level });
      },
    };
  }
  set state(next: State) {
    this.bus.set(STATE, encode(next));
  }
  snapshot(): Readonly<State> {
    return Object.freeze(decode(this.bus.get(STATE)));
  }
}

const bus: Bus = new Map([[STATE, 0]]);
const dimmer = new Dimmer(bus);
dimmer.state.on = true;
console.log(dimmer.snapshot(), bus.get(STATE));
dimmer.state = { on: true, level: 15 };
console.log(dimmer.snapshot(), bus.get(STATE));
