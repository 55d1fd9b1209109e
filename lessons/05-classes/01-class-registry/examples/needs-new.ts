// The parameters are `any` because each class takes its own arguments.
type Class = new (...args: any[]) => object;

class Circle {
  constructor(public radius: number) {}
}
const classes: Record<string, Class> = { circle: Circle };

const Found = classes['circle'];
const args = [2];
console.log(new Found(...args));

try {
  // @ts-expect-error: a class cannot be called without `new`
  Found(...args);
} catch (error) {
  console.log(String(error));
}
