// Fails with: Level 130 reached the device as level 2
export class Dimmer {
  constructor(private readonly bus: Map<number, number>) {}

  set state({ on, level }: { on: boolean; level: number }) {
    this.bus.set(1, (on ? 0x80 : 0) | (level & 0x7f));
  }
}
