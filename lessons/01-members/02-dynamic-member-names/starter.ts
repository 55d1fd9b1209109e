export class Box {
  names(): string[] {
    return Object.keys(this);
  }
}

export function makeBox(name: string, value: unknown): Box {
  return Object.assign(new Box(), { name: value });
}

const box = makeBox('bar', 42);
console.log(box.names());
console.log(box.bar);
