// Fails with: allows a name that was never passed
export class Box {
  names(): string[] {
    return Object.keys(this);
  }
}

export function makeBox<V>(
  name: string,
  value: V,
): Box & Record<string, V> {
  return Object.assign(new Box(), { [name]: value });
}
