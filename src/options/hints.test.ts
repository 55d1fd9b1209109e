import { expect, test } from 'vitest';
import { optionsWithComments } from '../snippet/option-comments.ts';
import { DEFAULT_OPTIONS } from '../snippet/snippet.ts';
import { createNodeTypeService } from '../typecheck/node/service.ts';
import { HINTS } from './hints.ts';
import { usesOldDecorator } from './old-decorators.ts';

const service = createNodeTypeService();
const check = async (snippet) => service.problems(snippet);

async function hint(topic, text, { failure = undefined, fixed = false } = {}) {
  const options = fixed ? DEFAULT_OPTIONS : optionsWithComments({ text, options: DEFAULT_OPTIONS });
  const inForce = { text, options };
  const problems = topic === 'comments' ? [] : await check(inForce);
  return HINTS[topic]({ inForce, fixed, problems, failure, check });
}

test.each([
  ['a;\n// @strict: maybe', /@strict on line 2 .*true or false/],
  ['// @target: ES5', /@target on line 1 .*cannot be changed/],
  ['// @emitDecoratorMetadata', /cannot be changed/],
  ['// @strictNullCheck: false', /no option of that name/],
  ['// @noImplicitAnny', /no option of that name/],
  ['// @noLib\n'.repeat(5), /line 3 .* 2 more have none/],
])('%j is remarked on', async (text, message) => {
  expect((await hint('comments', text)).message).toMatch(message);
});

test('comments that work, ask for nothing new or are prose get no remark', async () => {
  const text = `// @strict: false
// @target: esnext
// @esModuleInterop: true
// @errors: 2322
// @filename: a.ts
// @author: Ada
// @todo
// @ts-ignore`;
  expect(await hint('comments', text)).toBeUndefined();
  expect((await hint('comments', text, { fixed: true })).message).toMatch(/line 1 .*are fixed\.$/);
});

const TYPED = `function loud(_: object, __: string, d: PropertyDescriptor) { d.value; }
class Dog { @loud bark() {} }`;

test('an old decorator gets the offer for each kind of failure', async () => {
  const offered = { offer: { option: 'experimentalDecorators' } };
  expect(await hint('decorators', TYPED)).toMatchObject(offered);
  const untyped = 'const d: any = (t: any, k: any, p: any) => p.value;\nclass A { @d m() {} }';
  expect(await hint('decorators', untyped)).toBeUndefined();
  expect(await hint('decorators', untyped, { failure: 'Uncaught TypeError' })).toMatchObject(
    offered,
  );
  const failure = 'Parameter decorators only work when experimental decorators are enabled';
  expect(await hint('decorators', 'class A { m(@p a) {} }', { failure })).toMatchObject(offered);
});

test('there is no offer in a lesson, against a comment, or for a standard decorator', async () => {
  expect(await hint('decorators', TYPED, { fixed: true })).toBeUndefined();
  expect(await hint('decorators', `// @experimentalDecorators: false\n${TYPED}`)).toBeUndefined();
  const misplaced =
    'function d(_: undefined, c: ClassFieldDecoratorContext) {}\nclass A { @d m() {} }';
  expect(await hint('decorators', misplaced, { failure: 'Uncaught Error' })).toBeUndefined();
});

test.each([
  ['function d(target, key) {}', '@d', true],
  ['const d = (a: object, b: string | symbol) => {};', '@d', true],
  ['function d(n) { return function (a, b, c) {}; }', '@d(1)', true],
  ['const d = (n) => (target, propertyKey) => {};', '@d(1)', true],
  ['', '@Reflect.metadata("a", 1)', true],
  ['function d(value, context) { return function (a, b, c) {}; }', '@d', false],
  ['function d(value, { name }) {}', '@d', false],
  ['function d(min, max, name) { return (value, context,) => {}; }', '@d(1, 2, 3)', false],
  ['function other(target, key, descriptor) {}', '@d', false],
])('%j used as %s is old: %s', (definition, use, old) => {
  expect(usesOldDecorator(`${definition}\nclass A { ${use} m() {} }`)).toBe(old);
});

test('untyped code is offered JavaScript, unless it has types or few such errors', async () => {
  const untyped = 'function add(a, b, c) { return a + b + c; }';
  expect(await hint('language', untyped)).toMatchObject({ offer: { option: 'javascript' } });
  expect(await hint('language', untyped, { fixed: true })).toBeUndefined();
  expect(await hint('language', `${untyped}\nconst n: number = 1;`)).toBeUndefined();
  expect(await hint('language', 'function twice(n) { return n * 2; }')).toBeUndefined();
});
