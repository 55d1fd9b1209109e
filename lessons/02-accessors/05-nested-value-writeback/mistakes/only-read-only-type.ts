// Fails with: `snapshot.on = true` should throw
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

  snapshot(): Readonly<State> {
    return decode(this.bus.get(STATE));
  }

  get state(): State {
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
