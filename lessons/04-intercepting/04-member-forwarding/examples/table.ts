const known = new Map<PropertyKey, number>([
  ['width', 325],
  ['height', 787],
]);
const table = new Proxy<Record<string, number>>(
  {},
  { get: (_target, key) => known.get(key) ?? 1054 },
);

console.log(table.width, table.height, table.depth);
console.log('width' in table);
