export interface Api {
  (): string;
  readonly [segment: string]: Api;
  // A function's own members keep their usual types unless listed.
  readonly name: Api;
  readonly length: Api;
}

export function createApi(base: string): Api {
  const path: string[] = [];
  const builder = new Proxy(() => {}, {
    get(_target, key): Api {
      path.push(String(key));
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
