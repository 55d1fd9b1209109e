class Point {
  half = 21;

  get x() {
    return this.half * 2;
  }
}

const obj = new Point();
console.log(obj.x);
