// Fails with: but the view still shows 10
export class Dimmer {
  constructor(private readonly bus: Map<number, number>) {}

  get state(): { on: boolean; level: number } {
    const { bus } = this;
    const byte = bus.get(1) ?? 0;
    return {
      on: byte > 0x7f,
      get level() {
        return byte & 0x7f;
      },
      set level(level) {
        bus.set(1, (byte & 0x80) | level);
      },
    };
  }
}
