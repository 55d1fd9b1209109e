// Fails with: The result is not an instance of `Box`
export class Box {
  // Lists the box's own properties, like list(vars(self)).
  names(): string[] {
    return Object.keys(this);
  }
}

export function makeBox<K extends string, V>(
  name: K,
  value: V,
): Box & Record<K, V> {
  return { ...new Box(), [name]: value } as Box & Record<K, V>;
}

const box = makeBox('bar', 42);
console.log(box);
console.log(box.bar);
