class Circle {
  constructor(public radius: number) {}
}
type Shapes = { circle: typeof Circle };

const args: ConstructorParameters<Shapes['circle']> = [2];
const shape: InstanceType<Shapes['circle']> = new Circle(...args);
