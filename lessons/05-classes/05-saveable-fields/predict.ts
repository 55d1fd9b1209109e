function mark(_: undefined, context: ClassFieldDecoratorContext) {
  const names = (context.metadata.names ??= []) as unknown[];
  names.push(context.name);
}
class Parent {
  @mark a = 1;
}
class Child extends Parent {
  @mark b = 2;
}
console.log(Parent[Symbol.metadata]?.names);
