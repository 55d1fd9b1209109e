// The names that every function has, such as `name` and `call`. They
// would keep their usual types if `Api` did not list them.
type BuiltIn = Extract<keyof Function | keyof Object, string>;

export interface Api extends Record<BuiltIn, Api> {
  (): string;
  readonly [segment: string]: Api;
}

export function createApi(base: string): Api {
  const path: string[] = [];
  const builder = new Proxy(() => {}, {
    get(_target, key): Api | undefined {
      // Step 3: return undefined for symbols and for 'then'.
      // Going further: throw a RangeError for '.' and '..'.
      // Step 2: encode the segment.
      const segment = String(key);
      // Step 1: return a new builder, and leave this one as it is.
      path.push(segment);
      return builder;
    },
    apply: () => [base, ...path].join('/'),
  }) as Api;
  return builder;
}

const api = createApi('https://example.com');
const first = api.users['55562'].questions.unanswered;
const second = api.users['55462'].questions;
console.log(first());
console.log(second());
console.log(api.tags['ci/cd']());
console.log(api.jobs.apply());
