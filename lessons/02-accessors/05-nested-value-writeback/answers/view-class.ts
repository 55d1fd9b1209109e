// Makes the view an instance of a second class, as Python would.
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

class View {
  constructor(private readonly bus: Bus) {}

  get on(): boolean {
    return decode(this.bus.get(STATE)).on;
  }
  set on(on: boolean) {
    this.bus.set(STATE, encode({ on, level: this.level }));
  }
  get level(): number {
    return decode(this.bus.get(STATE)).level;
  }
  set level(level: number) {
    this.bus.set(STATE, encode({ on: this.on, level }));
  }
}

export class Dimmer {
  constructor(private readonly bus: Bus) {}

  snapshot(): Readonly<State> {
    return Object.freeze(decode(this.bus.get(STATE)));
  }

  get state(): State {
    return new View(this.bus);
  }

  set state(next: State) {
    this.bus.set(STATE, encode(next));
  }
}
