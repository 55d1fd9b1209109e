function boxed(target: object, context: ClassDecoratorContext): void {
  context.addInitializer(() => {
    Reflect.set(target, 'count', [
      context.name,
      Reflect.get(target, 'count'),
    ]);
  });
}

@boxed
class Counter {
  static count = 21;
  static twice(): number {
    return this.count * 2;
  }
}

const count: number = Counter.count; // no type error
console.log(count, Counter.twice());
