import { expect, test } from 'vitest';
import { runInNode } from '../node/run-in-node.ts';
import { sentenceOf } from './wording.ts';

const stepsOf = async (text) => (await runInNode(text, { traced: true })).steps;

test.each([
  [
    'const a = { x: 1 }; a.x;',
    'Reading a.x found a plain own value on the object itself, and the result was 1.',
  ],
  [
    'const a: any = {}; a.x;',
    'Reading a.x found the property missing, and the result was undefined.',
  ],
  [
    'class A { get x() { return 1; } } class B extends A {} const b = new B(); b.x;',
    'Reading b.x ran a getter 2 prototypes up, on A.prototype, and the result was 1.',
  ],
  [
    'const p = new Proxy({ x: 1 }, {}); p.x;',
    /^Reading p\.x found a plain value on the proxy’s target, /,
  ],
  [
    'const p: any = new Proxy({}, { get: () => 2 }); p.x;',
    'Reading p.x fired the get trap of the proxy, which did not forward, and the result was 2.',
  ],
  [
    'const a: any = { get x() { return 1; } }; a.x = 2;',
    /^Writing a\.x found an accessor with no setter on the object itself, and threw TypeError/,
  ],
  [
    'const a: any = {}; a["x y"] = 2;',
    "Writing a['x y'] made a new own property, and the value given was 2.",
  ],
])('%s', async (text, sentence) => {
  const step = (await stepsOf(text)).find(({ key }) => key?.startsWith('x'));
  expect(sentenceOf(step)).toEqual(
    typeof sentence === 'string' ? sentence : expect.stringMatching(sentence),
  );
});
