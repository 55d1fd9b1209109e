class Animal {
  static get kind(): string {
    return this.name;
  }
}
Object.defineProperty(Animal.prototype, 'kind', {
  get() {
    return this.constructor.name;
  },
});
class Otter extends Animal {}

console.log(Animal.kind, Otter.kind);
console.log(Reflect.get(new Otter(), 'kind'));
