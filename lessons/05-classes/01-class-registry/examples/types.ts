class Circle {
  constructor(public radius: number) {}
}
type Shapes = { circle: typeof Circle };

// The first type is [radius: number], and the second is Circle.
const args: ConstructorParameters<Shapes['circle']> = [2];
const shape: InstanceType<Shapes['circle']> = new Circle(...args);
console.log(shape.radius);
