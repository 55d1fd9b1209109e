export class Box {
  // Lists the box's own properties, like list(vars(self)).
  names(): string[] {
    return Object.keys(this);
  }
}

// Step 2: Add type parameters, and use them in the return type.
export function makeBox(name: string, value: unknown): Box {
  // Going further: Refuse a name that a box already inherits.
  // Step 1: Name the property with the value of `name`.
  return Object.assign(new Box(), { name: value });
}

const box = makeBox('bar', 42);
console.log(box);
console.log(box.bar);
