class Shape {
  constructor() {
    Object.seal(this);
  }
}
class Square extends Shape {
  sides = 4;
}
console.log(new Square().sides);
