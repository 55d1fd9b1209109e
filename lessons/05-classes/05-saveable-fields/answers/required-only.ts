// Does the numbered steps, with an object from tags to names, and tests the data with `in`.
const TAGS = Symbol('tags');
type Tags = Record<string, (string | symbol)[]>;
type Saved = Record<PropertyKey, unknown>;

export function saveable(...tags: string[]) {
  return (_: undefined, context: ClassFieldDecoratorContext): void => {
    const fields = { ...(context.metadata[TAGS] as Tags | undefined) };
    for (const tag of tags)
      fields[tag] = [...(fields[tag] ?? []), context.name];
    context.metadata[TAGS] = fields;
  };
}

// The names of the object's fields that have this tag.
function namesWith(object: object, tag: string): (string | symbol)[] {
  const metadata = object.constructor[Symbol.metadata];
  const fields = (metadata?.[TAGS] ?? {}) as Tags;
  return fields[tag] ?? [];
}

export function save(object: object, tag: string): Saved {
  return Object.fromEntries(
    namesWith(object, tag).map((name) => [name, Reflect.get(object, name)]),
  );
}

export function load(object: object, tag: string, data: Saved): void {
  for (const name of namesWith(object, tag)) {
    if (name in data) Reflect.set(object, name, data[name]);
  }
}
