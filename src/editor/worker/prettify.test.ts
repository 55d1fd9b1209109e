import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findQueryComments } from '../shared/query-comments.ts';
import { prettify } from './prettify.ts';

it('formats as the lessons are formatted', async () => {
  expect(await prettify('const  f=<T>(a:T)=>"x"')).toBe("const f = <T>(a: T) => 'x';\n");
  expect(await prettify(`f(${'a'.repeat(36)}, ${'b'.repeat(36)})`)).toContain('f(\n');
});

it('says where code does not parse', async () => {
  await expect(prettify('\nlet a = ;')).rejects.toThrow(
    'Cannot format code that does not parse: Expression expected. (line 2, column 9)',
  );
});

const lines = (...each) => `${each.join('\n')}\n`;

/** The name over each caret. */
const namesAsked = (text) =>
  findQueryComments(text).map(({ above, text: comment }) => {
    const column = comment.indexOf('^');
    const words = [...above.text.matchAll(/\w+/g)];
    return words.find(({ 0: word, index }) => index <= column && column < index + word.length)?.[0];
  });

it.each([
  [lines('const   a=1,bb=a', '//             ^?'), lines('const a = 1,', '  bb = a;', '  //   ^?')],
  [
    lines('if(a){', 'let b=1', '//  ^? b', '}'),
    lines('if (a) {', '  let b = 1;', '  //  ^? b', '}'),
  ],
  [lines('f(', '  a,', '//^?', '  b', '//^?', ')'), lines('f(a, b);', '//^?', '//   ^?')],
  [lines('    total', '//  ^?'), lines('total;', '//^?')],
  [lines('    a.b', '//  ^?'), lines('  a.b;', '//^?')],
  [lines('f( a,[1] )', '//   ^?'), lines('f(a, [1]);', '//   ^?')],
  [lines('// ^?', 'f( )'), lines('// ^?', 'f();')],
  [lines('f( `', '   // ^?', '`)'), lines('f(`', '   // ^?', '`);')],
])('keeps the caret under its name in %j', async (text, formatted) => {
  expect(await prettify(text)).toBe(formatted);
  expect(await prettify(formatted)).toBe(formatted);
});

it('keeps every caret under its name, however the code was spaced', async () => {
  const tokens =
    `const one = { two : [ one , three ] , four ( x : Five ) { return ( x . one ) ; } } ;
    six ( one , aVeryLongArgumentThatForcesABreak , anotherVeryLongArgument , y => y . two ) ;`.split(
      /\s+/,
    );
  const step = fc.record({ gap: fc.integer({ min: 1, max: 4 }), ask: fc.boolean() });
  const steps = fc.array(step, { minLength: tokens.length, maxLength: tokens.length });
  await fc.assert(
    fc.asyncProperty(steps, async (chosen) => {
      let text = '  ';
      for (const [at, token] of tokens.entries()) {
        text += ' '.repeat(chosen[at].gap);
        const column = text.length - text.lastIndexOf('\n') - 1;
        const asks =
          chosen[at].ask && /^\w+$/.test(token) && token !== 'return' && tokens[at + 1] !== '=>';
        text += asks ? `${token}\n${'//'.padEnd(column)}^?\n  ` : token;
      }
      expect(namesAsked(await prettify(text))).toEqual(namesAsked(text));
    }),
    { seed: 13, numRuns: 25 },
  );
});

it('refuses to move a query into a string', async () => {
  await expect(prettify(lines('const a =', '//    ^?', '`x', 'y`'))).rejects.toThrow(
    'inside a string',
  );
});

it('formats each file by itself, in its own language', async () => {
  const files = (json, js, ts) =>
    lines(
      '// @strict: false',
      '// @filename: data.json',
      json,
      '',
      '// @filename: a.js',
      js,
      '// @filename: empty.ts',
      '// @filename: main.ts',
      ts,
    );
  expect(await prettify(files('{"a":["b"]}', 'const a=/** @type {B} */(b)', 'const a=<B>b'))).toBe(
    files('{ "a": ["b"] }', 'const a = /** @type {B} */ (b);', 'const a = <B>b;'),
  );
});

it('formats a JavaScript snippet as JavaScript', async () => {
  expect(await prettify('f(/** @type {B} */(b))', true)).toBe('f(/** @type {B} */ (b));\n');
});

it('counts the line of an error from the top of the whole text', async () => {
  const text = lines('// @filename: a.ts', 'a', '// @filename: b.ts', 'b', '//^?', 'let a = ;');
  await expect(prettify(text)).rejects.toThrow('(line 6, column 9)');
});
