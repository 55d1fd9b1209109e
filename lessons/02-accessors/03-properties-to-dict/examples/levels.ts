class Dog {
  name = 'Rex';
  get legs(): number {
    return 4;
  }
}
class Puppy extends Dog {
  play(): void {}
}

let owner: object | null = new Puppy();
while (owner !== null && owner !== Object.prototype) {
  console.log(Object.getOwnPropertyNames(owner));
  owner = Object.getPrototypeOf(owner);
}
