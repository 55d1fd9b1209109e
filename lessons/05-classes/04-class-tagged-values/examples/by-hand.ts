class Animal {
  static get kind(): string {
    return this.name;
  }
  get kind(): string {
    return this.constructor.name;
  }
}
class Otter extends Animal {}

console.log(Animal.kind, Otter.kind, new Otter().kind);
