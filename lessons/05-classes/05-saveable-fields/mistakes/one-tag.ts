// Fails with: is missing from
export function saveable(...tags: string[]) {
  return (_: undefined, context: ClassFieldDecoratorContext): void => {
    for (const tag of tags) context.metadata[context.name] = tag;
  };
}

export function save(object: object, tag: string): object {
  const tags = object.constructor[Symbol.metadata];
  return Object.fromEntries(
    Object.entries(object).filter(([name]) => tags?.[name] === tag),
  );
}
