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
  if (name in new Box()) {
    throw new TypeError(`A box already has ${name}`);
  }
  // A computed key widens to string, so say which key it is.
  const member = { [name]: value } as Record<K, V>;
  return Object.assign(new Box(), member);
}

const box = makeBox('bar', 42);
console.log(box);
console.log(box.bar);
