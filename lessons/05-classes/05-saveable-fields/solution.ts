const TAGS = Symbol('tags');
type Tags = Map<string | symbol, string[]>;
type Saved = Record<PropertyKey, unknown>;

export function saveable(...tags: string[]) {
  return (_: undefined, context: ClassFieldDecoratorContext): void => {
    // Copy first: the map may belong to the parent class.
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
    .filter(([_name, fieldTags]) => fieldTags.includes(tag))
    .map(([name]) => name);
}

export function save(object: object, tag: string): Saved {
  return Object.fromEntries(
    namesWith(object, tag).map((name) => [name, Reflect.get(object, name)]),
  );
}

export function load(object: object, tag: string, data: Saved): void {
  for (const name of namesWith(object, tag)) {
    if (Object.hasOwn(data, name)) {
      (object as Saved)[name] = data[name];
    }
  }
}

class Model {
  @saveable('default') value_1 = 0;
  @saveable('default') value_2 = 1;
  @saveable('default', 'special') value_3 = 2;
}
class Extended extends Model {
  @saveable('default') value_4 = 3;
}

const model = new Model();
console.log('default', save(model, 'default'));
console.log('special', save(model, 'special'));
load(model, 'special', { value_1: 9, value_3: 9 });
console.log('loaded', model);
