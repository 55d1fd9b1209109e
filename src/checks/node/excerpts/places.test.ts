import { transform } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runChecks } from '../../sandbox/behaviour.ts';
import { claimExcerpts, markPlaces } from './places.ts';

async function outcomeOf(source) {
  const { code } = await transform(source, { loader: 'ts' });
  let found;
  await runChecks((0, eval)(code), {}, (_, outcome) => (found = outcome));
  return found;
}

const checkOf = (body) => `[{ name: 'a', run(_, expect) {\n${body}\n} }]`;

async function linesFor(source) {
  const { text, excerpts } = markPlaces(source);
  const { place } = await outcomeOf(text);
  const { before, failing, after, loopNames } = excerpts[place.id];
  const values = loopNames.map((name, index) => `${name}=${place.values[index]}`);
  return [before, failing, after, ...values].filter(Boolean).join('\n');
}

test.each([
  [
    'passed assertions and guards are left out',
    `const a = { b: 1, c: 2 };
     if (a.b === 5) expect.fail('Five.');
     expect.equal('a.b', a.b, 1);
     expect.equal('a.c', a.c, 3);
     a.b = 9;`,
    'const a = { b: 1, c: 2 };\na.c; // should be 3',
  ],
  [
    'a guard that fails says what it wanted',
    `const n = 2;
     if (n > 1) { const why = 'Big.'; expect.fail(why); }`,
    'const n = 2;\nn; // should be at most 1',
  ],
  [
    'a loop gives the values that failed',
    `for (const [key, n] of [['a', 1], ['b', 0]]) {
       const label = \`the \${key}\`;
       for (const m of [5]) expect.equal(label, n * m, 5);
     }`,
    "for (const [key, n] of [['a', 1], ['b', 0]]) {\n  for (const m of [5]) {\n    n * m; // should be 5\n  }\n}\nkey=`'b'`\nn=`0`\nm=`5`",
  ],
  [
    'what an earlier assertion changed is kept',
    `const list = [7];
     expect.equal('pop', list.pop(), 7);
     expect.equal('length', list.length, 1);`,
    'const list = [7];\nlist.pop();\nlist.length; // should be 1',
  ],
  [
    'a throw that did not come',
    `const a = {};
     expect.throws('write', () => { a.b = 1; }, TypeError);`,
    'const a = {};\na.b = 1; // should throw TypeError',
  ],
  [
    'a throw that was not wanted, with a finally after it',
    `try {
       null.b;
     } finally {
       String(1);
     }`,
    'try {\n  null.b; // the check failed here\n}',
  ],
  [
    'a failure that the check swallows',
    `try { expect.same('a', 1, 2); } catch {}
     String(1);`,
    'try {\n  1; // should be 2\n}',
  ],
])('%s', async (_, body, lines) => {
  expect(await linesFor(checkOf(body))).toBe(lines);
});

test('a check of one expression shows the constants that it mentions', async () => {
  const source = `const A = 1;\nconst B = 2;\n[{ name: 'a', run: (_, e) => e.equal('A', A, 3) }]`;
  expect(await linesFor(source)).toBe('const A = 1;\nA; // should be 3');
});

test('marking places never changes what a check finds', async () => {
  const { statement } = fc.letrec((tie) => ({
    statement: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('n++;', 'n += 2\n', "if (n === 3) expect.fail('Three.');", 'null.b;'),
      fc
        .tuple(
          fc.constantFrom(
            'if (n % 2) A else B',
            'if (n) {A} else if (!n) {B}',
            '{ for (const i of [1, 2]) A B }',
            'for (let i = 0; i < 2; i++) { const i = 1; A continue; }',
            'try {A} catch {B} finally { n++; }',
          ),
          tie('statement'),
          tie('statement'),
        )
        .map(([form, a, b]) => form.replace(/[AB]/g, (hole) => (hole === 'A' ? a : b))),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(fc.array(statement, { maxLength: 3 }), async (statements) => {
      const source = checkOf(`let n = 0;${statements.join('')}expect.equal('n', n, -1);`);
      const { message } = await outcomeOf(markPlaces(source).text);
      expect(message).toBe((await outcomeOf(source)).message);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a type check shows its setup and its claim', () => {
  const setup = 'const a = f([\n      1,\n    ]);';
  const spec = { kind: 'types', name: 'n', uses: [], setup, claims: [{ refuses: 'a.b' }] };
  expect(Object.values(claimExcerpts([spec]))).toMatchObject([
    { before: 'const a = f([\n  1,\n]);', failing: 'a.b; // should be a type error' },
  ]);
});
