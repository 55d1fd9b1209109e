// Fails with: Defining `Wizard` changed its parent
export function saveable(...tags: string[]) {
  return (_: undefined, context: ClassFieldDecoratorContext): void => {
    for (const tag of tags) {
      ((context.metadata[tag] ??= []) as unknown[]).push(context.name);
    }
  };
}

export function save(object: object, tag: string): object {
  const names = object.constructor[Symbol.metadata]?.[tag] ?? [];
  return Object.fromEntries(
    (names as string[]).map((name) => [name, Reflect.get(object, name)]),
  );
}
