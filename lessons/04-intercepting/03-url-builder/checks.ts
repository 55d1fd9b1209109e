import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const BASE = 'https://example.com/v2';

export default defineChecks<typeof Solution>([
  {
    name: 'A chain gives the base and every segment',
    run({ createApi }, expect) {
      const url = createApi(BASE).posts[17].comments();
      if (url === `${BASE}/17/comments`) {
        expect.fail(
          'The first segment is missing. The read that starts a chain has a name too.',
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
    run({ createApi }, expect) {
      const api = createApi(BASE);
      const { teams } = api;
      const { red, blue } = teams;
      const url = red();
      if (url === `${BASE}/teams/red/blue`) {
        expect.fail(
          'Two branches share one path. Return a new builder at every step.',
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
    name: 'Each segment is encoded, once',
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
    name: '`name`, `length` and `call` are segments',
    run({ createApi }, expect) {
      for (const key of ['name', 'length', 'call']) {
        const step = createApi(BASE)[key];
        if (
          typeof step !== 'function' ||
          step === Function.prototype.call
        ) {
          expect.fail(
            `\`api.${key}\` gave a member of the target function. Treat it as a segment.`,
          );
        }
        expect.equal(`api.${key}()`, step(), `${BASE}/${key}`);
      }
    },
  },
  {
    name: '`then` and symbols are not segments',
    async run({ createApi }, expect) {
      const { posts } = createApi(BASE);
      if (typeof posts.then === 'function') {
        expect.fail(
          '`then` is callable, so `await` would wait for ever. Return `undefined` for it.',
        );
      }
      expect.same('posts.then', posts.then, undefined);
      for (const key of [Symbol.iterator, Symbol.hasInstance, Symbol()]) {
        expect.same(
          `posts[${String(key)}]`,
          Reflect.get(posts, key),
          undefined,
        );
      }
      expect.equal('(await posts)()', (await posts)(), `${BASE}/posts`);
    },
  },
]);
