// The names that every function has, such as `name` and `call`. They
// would keep their usual types if `Api` did not list them.
type BuiltIn = Extract<keyof Function | keyof Object, string>;

export interface Api extends Record<BuiltIn, Api> {
  (): string;
  readonly [segment: string]: Api;
}

export function createApi(base: string): Api {
  // Only a proxy of a function can be called.
  return new Proxy(() => {}, {
    get(_target, key): Api | undefined {
      // A callable `then` would make `await` wait for ever.
      if (typeof key === 'symbol' || key === 'then') return undefined;
      if (key === '.' || key === '..') {
        throw new RangeError(`'${key}' cannot be a segment of an address.`);
      }
      return createApi(`${base}/${encodeURIComponent(key)}`);
    },
    apply: () => base,
  }) as Api;
}

const api = createApi('https://example.com');
const first = api.users['55562'].questions.unanswered;
const second = api.users['55462'].questions;
console.log(first());
console.log(second());
console.log(api.tags['ci/cd']());
console.log(api.jobs.apply());
