const point: Readonly<{ x: number }> = { x: 1 };
const alias: { x: number } = point;

try {
  alias.x = 9;
  console.log(point.x);
} catch (error) {
  console.log('TypeError');
}
