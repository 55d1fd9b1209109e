// The checker requires `any[]` as the arguments of a mixin's base.
type Class<T = object> = new (...args: any[]) => T;

function withFlag<B extends Class, F extends string>(Base: B, flag: F) {
  const Flagged = class extends Base {
    describe(): string {
      return `This is ${flag}.`;
    }
  };
  Object.defineProperty(Flagged.prototype, flag, { get: () => true });
  Object.defineProperty(Flagged, 'name', { value: `${flag}${Base.name}` });
  return Flagged as typeof Flagged & Class<Record<F, boolean>>;
}

class Post {
  constructor(public title: string) {}
}
const Draft = withFlag(Post, 'hidden');
const draft = new Draft('Notes');
console.log(draft.title, draft.hidden, draft.describe());
console.log(Draft.name, draft instanceof Post);
