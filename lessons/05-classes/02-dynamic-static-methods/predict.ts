const k = 10;

class C {
  static k = 2;
  static a(x: number): number {
    return k * x;
  }
}
console.log(C.a(2));
