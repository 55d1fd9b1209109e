class Foo {
  name: string | undefined;
}

const real: Foo = new Foo();
const lookalike: Foo = { name: undefined };
console.log(real instanceof Foo, lookalike instanceof Foo);
