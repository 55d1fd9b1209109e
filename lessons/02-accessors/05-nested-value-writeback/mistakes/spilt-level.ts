// Fails with: its top bit is the flag
export class Dimmer {
  constructor(private readonly bus: Map<number, number>) {}

  set state({ on, level }: { on: boolean; level: number }) {
    if (level > 255) throw new RangeError('Too bright');
    this.bus.set(1, (on ? 0x80 : 0) | level);
  }
}
