class Box {
  static size = 2;
  static area(): number {
    return this.size ** 2;
  }
}
class Crate extends Box {
  static size = 5;
}
console.log(Box.area(), Crate.area());

const area = Crate.area;
try {
  area();
} catch (error) {
  console.log('on its own, a TypeError:', error instanceof TypeError);
}
