// Keeps one array of [name, tag] pairs, and loads by looping over the data.
type Pair = [string | symbol, string];

export function saveable(...tags: string[]) {
  return (_: undefined, context: ClassFieldDecoratorContext): void => {
    const earlier = (context.metadata.pairs ?? []) as Pair[];
    context.metadata.pairs = [
      ...earlier,
      ...tags.map((tag) => [context.name, tag]),
    ];
  };
}

export function save(object: object, tag: string): Record<string, unknown> {
  const pairs = (object.constructor[Symbol.metadata]?.pairs ??
    []) as Pair[];
  return Object.fromEntries(
    pairs
      .filter((pair) => pair[1] === tag)
      .map(([name]) => [name, Reflect.get(object, name)]),
  );
}

export function load(
  object: object,
  tag: string,
  data: Record<string, unknown>,
): void {
  const current = save(object, tag);
  for (const [name, value] of Object.entries(data)) {
    if (Object.hasOwn(current, name)) Reflect.set(object, name, value);
  }
}
