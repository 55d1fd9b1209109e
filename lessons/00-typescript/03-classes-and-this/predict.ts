class Dog {
  name = 'Rex';

  speak() {
    return `${this.name} barks`;
  }
}

const rex = new Dog();
const speak = rex.speak;
try {
  console.log(speak());
} catch (error) {
  if (error instanceof Error) console.log('failed with a', error.name);
}
