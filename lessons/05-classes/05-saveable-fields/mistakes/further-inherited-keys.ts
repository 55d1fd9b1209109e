// Fails with: player.valueOf
const TAGS = Symbol('tags');
type Tags = Map<string | symbol, string[]>;
type Saved = Record<PropertyKey, unknown>;

export function saveable(...tags: string[]) {
  return (_: undefined, context: ClassFieldDecoratorContext): void => {
    const fields = new Map(context.metadata[TAGS] as Tags | undefined);
    const earlier = fields.get(context.name) ?? [];
    fields.set(context.name, [...earlier, ...tags]);
    context.metadata[TAGS] = fields;
  };
}

// The names of the object's fields that have this tag.
function namesWith(object: object, tag: string): (string | symbol)[] {
  const metadata = object.constructor[Symbol.metadata];
  const fields = (metadata?.[TAGS] ?? new Map()) as Tags;
  return [...fields]
    .filter(([, fieldTags]) => fieldTags.includes(tag))
    .map(([name]) => name);
}

export function save(object: object, tag: string): Saved {
  return Object.fromEntries(
    namesWith(object, tag).map((name) => [name, Reflect.get(object, name)]),
  );
}

export function load(object: object, tag: string, data: Saved): void {
  for (const name of namesWith(object, tag)) {
    if (name in data) {
      (object as Saved)[name] = data[name];
    }
  }
}
