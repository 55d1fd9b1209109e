import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const BASE = 'https://example.com/v2';

const AWKWARD_NAMES = [
  'name',
  'length',
  'call',
  'apply',
  'toString',
  'toJSON',
  'constructor',
  'prototype',
  'athens',
  'symbol',
  '_search',
  '__proto__',
];

function isInherited(key: string, value: unknown): boolean {
  return value === Reflect.get(() => {}, key);
}

export default defineChecks<typeof Solution>([
  {
    name: 'A chain gives the base and every segment',
    step: 1,
    run({ createApi }, expect) {
      const url = createApi(BASE).posts[17].comments();
      if (url === `${BASE}/17/comments`) {
        expect.fail(
          'The first segment is missing: `api.posts[17].comments()` gave an address without `/posts`.',
        );
      }
      expect.equal(
        'api.posts[17].comments()',
        url,
        `${BASE}/posts/17/comments`,
      );
      expect.equal('api()', createApi(BASE)(), BASE);
    },
  },
  {
    name: 'A builder can be branched and called again',
    step: 1,
    run({ createApi }, expect) {
      const api = createApi(BASE);
      const { teams } = api;
      const { red, blue } = teams;
      const url = red();
      if (url === `${BASE}/teams/red/blue`) {
        expect.fail(
          'Two branches share one path: `red()` ends in `/teams/red/blue`. Return a new builder from each read.',
        );
      }
      expect.equal('teams.red()', url, `${BASE}/teams/red`);
      expect.equal('teams.blue()', blue(), `${BASE}/teams/blue`);
      expect.equal('teams.red()', red(), `${BASE}/teams/red`);
      expect.equal('teams()', teams(), `${BASE}/teams`);
      expect.equal('api.jobs()', api.jobs(), `${BASE}/jobs`);
    },
  },
  {
    name: 'Each API keeps its own base, and each read adds a segment',
    step: 1,
    run({ createApi }, expect) {
      const live = createApi('https://example.com');
      const test = createApi('https://example.org');
      expect.equal(
        'live.users()',
        live.users(),
        'https://example.com/users',
      );
      expect.equal(
        'test.users()',
        test.users(),
        'https://example.org/users',
      );
      expect.equal(
        'live.users[0].users()',
        live.users[0].users(),
        'https://example.com/users/0/users',
      );
    },
  },
  {
    name: 'Each segment is encoded, once',
    step: 2,
    run({ createApi }, expect) {
      for (const key of ['a/b', 'c#?', 'café au lait', '100%']) {
        const url = createApi(BASE)[key].top();
        if (url === `${BASE}/a/b/top`) {
          expect.fail(
            'The `/` in `a/b` split one segment into two. Use `encodeURIComponent`, which encodes slashes.',
          );
        }
        expect.equal(
          `api['${key}'].top()`,
          url,
          `${BASE}/${encodeURIComponent(key)}/top`,
        );
      }
    },
  },
  {
    name: 'The base stays as it was given',
    step: 2,
    run({ createApi }, expect) {
      const base = 'https://example.com:8080/my%20app/café';
      const api = createApi(base);
      expect.equal('api()', api(), base);
      expect.equal(
        "api.tags['a b']()",
        api.tags['a b'](),
        `${base}/tags/a%20b`,
      );
    },
  },
  {
    name: '`await` gives the builder back',
    step: 3,
    async run({ createApi }, expect) {
      const api = createApi(BASE);
      for (const builder of [api, api.posts]) {
        if (typeof builder.then === 'function') {
          expect.fail(
            '`builder.then` is callable, so `await` takes the builder for a promise and would wait for ever. Return `undefined` for `then`.',
          );
        }
        expect.same('builder.then', builder.then, undefined);
        expect.same('await builder', await builder, builder);
      }
    },
  },
  {
    name: 'Symbols read as `undefined`',
    step: 3,
    run({ createApi }, expect) {
      const api = createApi(BASE);
      for (const key of [
        Symbol.toPrimitive,
        Symbol.iterator,
        Symbol.hasInstance,
        Symbol(),
      ]) {
        const name = key.description ?? 'Symbol()';
        expect.same(`api[${name}]`, Reflect.get(api, key), undefined);
        expect.same(
          `api.posts[${name}]`,
          Reflect.get(api.posts, key),
          undefined,
        );
      }
    },
  },
  {
    name: 'Other names are segments, even `name` and `_search`',
    step: 3,
    run({ createApi }, expect) {
      for (const key of AWKWARD_NAMES) {
        const api = createApi(BASE);
        const builder = api[key];
        if (typeof builder !== 'function') {
          expect.fail(
            `\`api.${key}\` should be a builder, but its \`typeof\` is \`'${typeof builder}'\`.`,
          );
        }
        if (isInherited(key, builder)) {
          expect.fail(
            `\`api.${key}\` should be a builder, but is the \`${key}\` that every function inherits.`,
          );
        }
        expect.equal(`api.${key}()`, builder(), `${BASE}/${key}`);
      }
    },
  },
  {
    name: 'Reading `.` or `..` throws a `RangeError`',
    step: 'further',
    run({ createApi }, expect) {
      const api = createApi(BASE);
      for (const key of ['..', '.']) {
        expect.throws(`api['${key}']`, () => api[key], RangeError);
        expect.throws(
          `api.users['${key}']`,
          () => api.users[key],
          RangeError,
        );
      }
    },
  },
  {
    name: 'Other names with dots still work',
    step: 'further',
    run({ createApi }, expect) {
      for (const key of ['.well-known', 'v1..v2', '...']) {
        const api = createApi(BASE);
        expect.equal(`api['${key}']()`, api[key](), `${BASE}/${key}`);
      }
    },
  },
]);
