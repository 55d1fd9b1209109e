// A mixin's base must be declared with `any[]` arguments.
type Class<T = object> = new (...args: any[]) => T;

function withFlag<B extends Class, F extends string>(Base: B, flag: F) {
  const Flagged = class extends Base {};
  Object.defineProperty(Flagged.prototype, flag, { get: () => true });
  return Flagged as B & Class<Record<F, boolean>>;
}

class Post {
  constructor(public title: string) {}
}
const Draft = withFlag(Post, 'hidden');
const draft = new Draft('Notes');
console.log(draft.title, draft.hidden, Draft.name);
