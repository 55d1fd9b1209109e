class Dog {
  name = 'Rex';

  speak() {
    return `${this.name} barks`;
  }
}

const rex = new Dog();
const bound = rex.speak.bind(rex);
const wrapped = () => rex.speak();

console.log(bound());
console.log(wrapped());
