class Point {
  x = 1;
  toString(): string {
    return `(${this.x})`;
  }
}
const point = new Point();
console.log(point, `${point}`);
