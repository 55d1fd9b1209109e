// Fails with: Spreading a box
export class Box {
  names(): string[] {
    return Object.keys(this);
  }
}

export function makeBox(name: string, value: unknown): object {
  return { ...new Box(), [name]: value };
}
