class Point {
  get x() {
    return 'from the getter';
  }
}

const obj = new Point();
Object.defineProperty(obj, 'x', { value: 'from the object' });
console.log(obj.x);
