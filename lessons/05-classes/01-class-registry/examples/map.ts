class Circle {}
class Square {}

const given = { circle: Circle };
const shapes = new Map<string, new () => object>(Object.entries(given));
shapes.set('square', Square);
console.log('the object still holds:', Object.keys(given));

for (const key of ['square', 'constructor']) {
  const Found = shapes.get(key);
  if (Found === undefined) console.log(key, 'is unknown');
  else console.log(key, 'makes', new Found());
}
