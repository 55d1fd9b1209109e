class Dog {
  constructor(public name: string) {}

  speak() {
    return `${this.name} barks`;
  }
}

class Puppy extends Dog {
  constructor(name: string) {
    super(`Little ${name}`);
  }

  speak() {
    return `${super.speak()} softly`;
  }
}

const bo = new Puppy('Bo');
console.log(bo.speak(), bo instanceof Dog, bo.constructor.name);
console.log(
  Object.getPrototypeOf(bo) === Puppy.prototype,
  Object.getPrototypeOf(Puppy.prototype) === Dog.prototype,
  Object.getPrototypeOf(Dog.prototype) === Object.prototype,
);
