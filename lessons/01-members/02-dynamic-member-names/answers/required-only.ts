// Does only the numbered steps, with a mapped type and Reflect.set.
export class Box {
  names(): string[] {
    return Object.keys(this);
  }
}

export function makeBox<K extends string, V>(
  name: K,
  value: V,
): Box & { [P in K]: V } {
  const box = new Box();
  Reflect.set(box, name, value);
  return box as Box & { [P in K]: V };
}
