class Dog {
  static legs = 4;
  name: string;
  #barks = 0;

  constructor(name: string) {
    this.name = name;
  }

  speak(): string {
    this.#barks += 1;
    return `${this.name}, bark ${this.#barks}`;
  }
}

const rex = new Dog('Rex');
console.log(rex.speak());
// @ts-expect-error: an instance does not see a static
console.log(Dog.legs, rex.legs);
