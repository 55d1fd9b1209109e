import { beforeAll, expect, test } from 'vitest';
import { tracePython } from '../node/trace-python.ts';
import { pathOf } from './path.ts';
import { labelOf, sentenceOf } from './wording.ts';

const PROGRAM = `
class Meta(type):
    def __getattr__(cls, name): return 0
class Base(metaclass=Meta):
    shared = 1
    def method(self): return 2
class Box(Base):
    @property
    def size(self): return 1
    @property
    def broken(self): raise AttributeError('no')
    def __getattr__(self, name): return 3
class Spy:
    def __getattribute__(self, name): return object.__getattribute__(self, name)
box, spy = Box(), Spy()
vars(box)['size'] = 2
spy.kept = 4
box.size, box.shared, box.method(), box.broken, Box.absent, spy.kept
readers = [lambda: i for i in range(3)]
readers[0]()
`;

let steps;
beforeAll(async () => ({ steps } = await tracePython(PROGRAM)), 120_000);
const stepOf = (key) => steps.find((step) => step.key === key && step.operation !== 'write');

test.each([
  [
    'size',
    'property on Box',
    'The value in box.__dict__ was passed over, because a data descriptor',
  ],
  ['shared', 'value on Base', 'Reading box.shared found a plain value on the class Base'],
  ['method', 'method on Base', 'found a function on the class Base, bound it to box as a method'],
  ['broken', '__getattr__, after property', 'The property on the class Box ran first and raised'],
  ['absent', '__getattr__', 'fell through to __getattr__ on the metaclass Meta'],
  [
    'kept',
    '__getattribute__, forwarded',
    'forwarded to the default; that found a plain value in spy.__dict__',
  ],
  [
    'i',
    'cell #1, shared by 3',
    'gave 2: it is cell 1 of the variable on line 19, shared by 3 functions',
  ],
])('%s is labelled “%s”', (key, label, words) => {
  expect(labelOf(stepOf(key)).text).toBe(label);
  expect(sentenceOf(stepOf(key))).toContain(words);
});

test.each([
  ['size', ['box passed (passed over)', 'Box found', 'Base', 'object']],
  ['shared', ['box passed', 'Box passed', 'Base found', 'object']],
  ['broken', ['box passed', 'Box found (raised)', 'Base', 'object']],
])('the path to %s is lit', (key, links) => {
  const drawn = pathOf(stepOf(key)).map(({ object, light, lost }) =>
    [object.name, light, lost && `(${lost.note})`].filter(Boolean).join(' '),
  );
  expect(drawn).toEqual(links);
});
