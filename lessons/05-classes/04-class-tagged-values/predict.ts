class Parent {
  static field = this.name;
  static get getter(): string {
    return this.name;
  }
}
class Child extends Parent {}
console.log(Child.field, Child.getter);
