const TAGS = Symbol('tags');
// Step 1: keep an array of tags for each field's name.
type Tags = Map<string | symbol, string>;
type Saved = Record<PropertyKey, unknown>;

export function saveable(...tags: string[]) {
  return (_: undefined, context: ClassFieldDecoratorContext): void => {
    // Step 2: copy the map, because it may belong to a parent class.
    const fields = (context.metadata[TAGS] ??= new Map()) as Tags;
    // Step 1: add all these tags to any that the field already has.
    fields.set(context.name, tags[0]);
  };
}

// The names of the object's fields that have this tag.
function namesWith(object: object, tag: string): (string | symbol)[] {
  const metadata = object.constructor[Symbol.metadata];
  const fields = (metadata?.[TAGS] ?? new Map()) as Tags;
  // Step 1: look for the tag among all of the field's tags.
  return [...fields]
    .filter(([_name, fieldTag]) => fieldTag === tag)
    .map(([name]) => name);
}

export function save(object: object, tag: string): Saved {
  return Object.fromEntries(
    namesWith(object, tag).map((name) => [name, Reflect.get(object, name)]),
  );
}

export function load(object: object, tag: string, data: Saved): void {
  // Step 3: assign only the fields that have the tag and are in the data.
  // Going further: ignore the keys that the data only inherits.
  Object.assign(object, data);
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
