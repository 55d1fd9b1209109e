import fc from 'fast-check';
import { Fragment } from 'react';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { createElement, jsx, jsxs } from './jsx-runtime.tsx';
import { Prose } from './Prose.tsx';
import { evidentCode, spansOfNames } from './shared/code-spans.ts';

const br = jsx('br', {});
const pieces = (text, spans) => spans.map((span) => text.slice(...span));

test.each([
  [jsxs('p', { children: [1, ' of ', 2, false] }), '<p>1 of 2</p>'],
  [jsxs('p', { children: [br, 'a', 1, null, 'b'] }), '<p><br/><span>a1</span><span>b</span></p>'],
  [jsxs('p', { children: [br, ' '] }), '<p><br/><span style="display:contents"> </span></p>'],
  [jsx('p', { children: jsx(Fragment, { children: 'a' }) }), '<p><span>a</span></p>'],
  [createElement('p', { key: 1 }, 'a', br), '<p><span>a</span><br/></p>'],
  [jsxs('code', { children: ['a', br] }), '<code translate="no">a<br/></code>'],
  [jsxs('p', { translate: 'no', children: ['a', br] }), '<p translate="no">a<br/></p>'],
])('translatable text is its element’s only child: %#', (element, html) => {
  expect(renderToString(element)).toBe(html);
});

test('any children keep their text, and none of it stands beside a sibling', () => {
  const { children } = fc.letrec((tie) => ({
    child: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', 0, '', null, false, br),
      tie('children'),
    ),
    children: fc.array(tie('child'), { maxLength: 4 }),
  }));
  const textOf = (html) => html.replace(/<.*?>/g, '');
  fc.assert(
    fc.property(children, (given) => {
      const html = renderToString(jsxs('p', { children: given }));
      const texts = given.flat(Infinity).filter((child) => child !== false && child !== br);
      expect(textOf(html)).toBe(texts.join(''));
      expect(html.replace(/<(p|span)>\w*<\/\1>/g, '<>')).not.toMatch(/>\w/);
    }),
    { seed: 1 },
  );
});

test('names are found as whole words, and merged where they overlap', () => {
  const text = 'Reading ran.g ran a getter on Base.prototype.';
  const spans = spansOfNames(text, ['ran.g', 'g', 'Base', undefined, '', 'Base.prototype']);
  expect(pieces(text, spans)).toEqual(['ran.g', 'Base.prototype']);
});

test('quoted code is told from apostrophes', () => {
  const text = "Type 'a' isn't `b`, and doesn't fit '{ c: 1; }'.";
  expect(pieces(text, evidentCode(text))).toEqual(["'a'", '`b`', "'{ c: 1; }'"]);
});

test('names that no word is spelt like are code', () => {
  const text = 'Swap __dict__ for Object.keys. Then use toJSON.';
  expect(pieces(text, evidentCode(text))).toEqual(['__dict__', 'Object.keys', 'toJSON']);
});

test('an excerpt keeps the code that it cuts through', () => {
  const code = [
    [0, 2],
    [8, 12],
    [17, 30],
  ];
  const html = renderToStaticMarkup(<Prose text="xy and zw" code={code} from={10} />);
  expect([...html.matchAll(/translate="no">(.*?)</g)].map(([, name]) => name)).toEqual([
    'xy',
    'zw',
  ]);
});
