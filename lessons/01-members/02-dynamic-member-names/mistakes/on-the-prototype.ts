// Fails with: `first.size` should be `1`
export class Box {
  names(): string[] {
    return Object.keys(this);
  }
}

export function makeBox<K extends string, V>(
  name: K,
  value: V,
): Box & Record<K, V> {
  Object.assign(Box.prototype, { [name]: value });
  return new Box() as Box & Record<K, V>;
}
