function boxed(_: unknown, context: ClassDecoratorContext): void {
  // Initialisers run after the static fields have their values.
  context.addInitializer(function () {
    Reflect.set(this, 'obj1', [Reflect.get(this, 'obj1')]);
  });
}

@boxed
class TestClass {
  static obj1 = 'hi';
}

const text: string = TestClass.obj1; // no type error
console.log(text);
