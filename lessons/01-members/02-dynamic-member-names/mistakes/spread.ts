// Fails with: The result is not an instance of `Box`
export class Box {
  names(): string[] {
    return Object.keys(this);
  }
}

export function makeBox(name: string, value: unknown): object {
  return { ...new Box(), [name]: value };
}
