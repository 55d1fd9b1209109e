// Fails with: Read the bus on every access
export class Dimmer {
  constructor(private readonly bus: Map<number, number>) {}

  get state(): { level: number } {
    const { bus } = this;
    const byte = bus.get(1) ?? 0;
    return {
      get level() {
        return byte & 0x7f;
      },
      set level(level) {
        bus.set(1, (byte & 0x80) | level);
      },
    };
  }
}
