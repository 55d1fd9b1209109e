export interface Api {
  (): string;
  readonly [segment: string]: Api;
  // A function's own members keep their usual types unless listed.
  readonly name: Api;
  readonly length: Api;
}

export function createApi(base: string): Api {
  // Only a proxy of a function can be called.
  return new Proxy(() => {}, {
    get(_target, key): Api | undefined {
      // A callable `then` would make `await` wait for ever.
      if (typeof key === 'symbol' || key === 'then') return undefined;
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
