// This type is finished. It asks for one number for each name,
// so ['x', 'y'] gives [number, number].
type Values<Names extends readonly string[]> = {
  [I in keyof Names]: number;
};

// Step 3: Allow only the given names, and make them read-only.
type Row<Names extends readonly string[]> = Record<string, number>;

// Takes the names, and returns a function from values to a Row.
export function defineRecord<const Names extends readonly string[]>(
  names: Names,
): (...values: Values<Names>) => Row<Names> {
  return (...values) => {
    // Step 2: Throw a TypeError if the number of values is wrong.
    const pairs = names.map((name, i) => [name, values[i]]);
    // Step 1: Freeze the record.
    return Object.fromEntries(pairs) as Row<Names>;
  };
}

const Point = defineRecord(['x', 'y']);
const point = Point(1, 2);
console.log(point);

// Reflect.set says whether the write was allowed.
console.log('changed:', Reflect.set(point, 'x', 9), point);
