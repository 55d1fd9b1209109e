class Shape {
  constructor() {
    console.log('building a', new.target.name);
  }
}
class Square extends Shape {}

new Shape();
new Square();
