// This type is finished. It asks for one number for each name,
// so ['x', 'y'] gives [number, number].
type Values<Names extends readonly string[]> = {
  [I in keyof Names]: number;
};

type Row<Names extends readonly string[]> = Readonly<
  Record<Names[number], number>
>;

// Takes the names, and returns a function from values to a Row.
export function defineRecord<const Names extends readonly string[]>(
  names: Names,
): (...values: Values<Names>) => Row<Names> {
  return (...values) => {
    if (values.length !== names.length) {
      throw new TypeError(
        `Expected ${names.length} values, got ${values.length}`,
      );
    }
    const pairs = names.map((name, i) => [name, values[i]]);
    return Object.freeze(Object.fromEntries(pairs)) as Row<Names>;
  };
}

const Point = defineRecord(['x', 'y']);
const point = Point(1, 2);
console.log(point);

// Reflect.set says whether the write was allowed.
console.log('changed:', Reflect.set(point, 'x', 9), point);
