import { beforeAll, describe, expect, test, vi } from 'vitest';
import { executePython } from '../../lessons/node/build/run/python.ts';
import { MAX_STEPS, ROUTINE_ALLOWANCE } from '../shared/step.ts';
import { outline } from './outline.ts';
import { tracePython } from './trace-python.ts';

vi.setConfig({ testTimeout: 60_000 });
beforeAll(() => tracePython(''), 180_000);

const steps = async (source) => outline((await tracePython(source)).steps);
const PLAIN = 'class A: pass\na = A()\n';

describe('resolution', () => {
  test.each([
    [
      'the instance, a class, and what each hides',
      'class A: x = 1\nclass B(A): x = 2\nb = B()\nb.x\nb.x = 3\nb.x\ndel b.x',
      [
        'read b.x (value on B; hidden value on A) = 2',
        'write b.x (hides B) = 3',
        'read b.x (value on b; hidden value on B; hidden value on A) = 3',
        'delete b.x (value on b; hidden value on B; hidden value on A)',
      ],
    ],
    [
      'a property outranks the instance',
      "class A:\n  @property\n  def x(self): return 1\na = A()\na.__dict__['x'] = 2\na.x",
      ['read a.x (data property on A; outranked value on a) = 1'],
    ],
    [
      'a slot, and a write with nowhere to go',
      "class A: __slots__ = ('x',)\na = A()\na.x = 1\na.y = 2",
      [
        'write a.x (data slot on A) = 1',
        "write a.y (missing) threw AttributeError: 'A' object has no attribute 'y' and no __dict__ for setting new attributes",
      ],
    ],
    [
      'functions of each kind',
      'class A:\n  def m(self): return 1\n  @classmethod\n  def c(cls): return 2\n  @staticmethod\n  def s(): return 3\nA().m(); A.c(); A.s()',
      [
        'call A #1.m (function on A) = 1',
        'call A.c (classmethod on A) = 2',
        'call A.s (staticmethod on A) = 3',
      ],
    ],
    [
      'a cached property, first and second',
      'from functools import cached_property\nclass A:\n  @cached_property\n  def x(self): return 1\na = A()\na.x; a.x',
      [
        'read a.x (cached_property on A) = 1',
        'read a.x (value on a; hidden cached_property on A) = 1',
      ],
    ],
    [
      "a user's descriptor, with its steps nested",
      'class D:\n  def __set__(self, o, v): o._x = v\nclass A: x = D()\na = A()\na.x = 1',
      ['write a.x (data D on A) = 1', '  write a._x (created) = 1'],
    ],
    [
      'the metaclass',
      'class M(type):\n  y = 3\n  @property\n  def x(cls): return 1\n  def __getattr__(cls, k): return k\nclass A(metaclass=M): x = 2\nA.x; A.y; A.z',
      [
        'read A.x (data property on M; outranked value on A) = 1',
        'read A.y (value on M) = 3',
        "read A.z (__getattr__ on M) = 'z'",
      ],
    ],
    [
      "a property's AttributeError falls through",
      'class A:\n  @property\n  def x(self): return self.typo\n  def __getattr__(self, k):\n    if k == "x": return 0\n    raise AttributeError(k)\na = A()\na.x',
      [
        'read a.x (__getattr__ on A; raised property on A) = 0',
        '  read a.typo (__getattr__ on A) threw AttributeError: typo',
      ],
    ],
    [
      'descriptors that raise without running Python',
      "from operator import attrgetter\nclass A:\n  __slots__ = ('s',)\n  p = property(attrgetter('__class__.no'))\n  q = property(attrgetter('other'))\n  def __getattr__(self, k): return k\na = A()\na.s; a.p; a.q",
      [
        "read a.s (__getattr__ on A; raised slot on A) = 's'",
        "read a.p (__getattr__ on A; raised property on A) = 'p'",
        "read a.q (data property on A) = 'other'",
      ],
    ],
    [
      '__getattribute__ answers, forwards or raises',
      "class A:\n  x = y = 1\n  def __getattribute__(self, k): return 0 if k == 'x' else super().__getattribute__(k)\n  def __getattr__(self, k): return 9\na = A()\na.x; a.y; a.z",
      [
        'read a.x (__getattribute__ on A; bypassed value on A) = 0',
        'read a.y (__getattribute__ on A, forwarded to value on A) = 1',
        '  read a.y via object.__getattribute__ (value on A) = 1',
        'read a.z (__getattr__ on A; raised __getattribute__ on A) = 9',
        "  read a.z via object.__getattribute__ (missing) threw AttributeError: 'A' object has no attribute 'z'",
      ],
    ],
    [
      '__setattr__ and __delattr__',
      'class A:\n  def __setattr__(self, k, v): object.__setattr__(self, k, v * 2)\n  def __delattr__(self, k): pass\na = A()\na.x = 1\ndel a.x',
      [
        'write a.x (__setattr__ on A, forwarded to created) = 1',
        '  write a.x via object.__setattr__ (created) = 2',
        'delete a.x (__delattr__ on A; bypassed value on a)',
      ],
    ],
    [
      'a hook of the standard library forwards',
      'from enum import Enum\nclass E(Enum): a = 1\nE.x = 2',
      ['write E.x (__setattr__ on EnumType, forwarded to created) = 2'],
    ],
    [
      'super(), bare and with arguments',
      'class A:\n  def m(self): return 1\nclass B(A):\n  def m(self): return super().m()\nb = B()\nb.m(); super(B, b).m',
      [
        'call b.m (function on B; hidden function on A) = 1',
        '  call b.m via super() (function on A; skipped function on B) = 1',
        'read b.m via super() (function on A; skipped function on B) = <bound method m>',
      ],
    ],
    [
      'the real dictionary behind a __dict__ property',
      'class A:\n  @property\n  def __dict__(self): raise SystemError\na = A()\na.x = 1\na.x',
      ['write a.x (created) = 1', 'read a.x (value on a) = 1'],
    ],
  ])('%s', async (_, source, expected) => expect(await steps(source)).toEqual(expected));
});

describe('constructs', () => {
  const created = (key, value) => `write a.${key} (created) = ${value}`;
  test.each([
    [
      'the four functions, also aliased and spread',
      "get = getattr\nsetattr(a, 'x', 1); hasattr(a, 'y'); get(*(a, 'y', 5)); delattr(a, 'x')",
      [
        'write a.x via setattr (created) = 1',
        'in a.y via hasattr (missing) = False',
        'read a.y via getattr (missing) = 5',
        'delete a.x via delattr (value on a)',
      ],
    ],
    ['a shadowed getattr', "def getattr(o, k): pass\ngetattr(a, 'x')", []],
    [
      'augmented assignment',
      'a.x = 1\na.x += 2',
      [created('x', 1), 'read a.x (value on a) = 1', 'write a.x (value on a) = 3'],
    ],
    [
      'unpacking and chained assignment',
      'a.x, (b, *a.y) = a.z = 1, (2, 3)',
      [created('x', 1), created('y', '[3]'), created('z', '(1, (…))')],
    ],
    [
      'targets of for, with and a comprehension',
      "for a.x in [1]: pass\nwith memoryview(b'') as a.y: pass\n[0 for a.z in [3]]",
      [created('x', 1), created('y', '<memoryview object>'), created('z', 3)],
    ],
    [
      'a mangled name',
      'class B:\n  a.__x = 1\n  y: int = a.__x',
      [created('_B__x', 1), 'read a._B__x (value on a) = 1'],
    ],
    [
      'a call follows its arguments, and a failed one leaves a read',
      'a.f = abs\na.x = 1\na.f(a.x)\na.f(1 / 0)',
      [
        created('f', '<built-in function abs>'),
        created('x', 1),
        'read a.x (value on a) = 1',
        'call a.f (value on a) = 1',
        'read a.f (value on a) = <built-in function abs>',
      ],
    ],
    [
      'a generator suspended inside a write',
      'def g(o): o.x = yield\nit = g(a)\nnext(it)\na.y = 1\nnext(it, 0)',
      [created('y', 1), created('x', 'None')],
    ],
    [
      'a coroutine',
      'async def v(): return 1\nasync def f(o): o.x = await v()\nnext(f(a).__await__(), 0)',
      [created('x', 1)],
    ],
    [
      'built-in members and modules are routine',
      "import math\nmath.pi; 'a'.upper(); A.__name__",
      [],
    ],
  ])('%s', async (_, source, expected) => expect(await steps(PLAIN + source)).toEqual(expected));
});

describe('variables', () => {
  test.each([
    [
      'one cell for a whole loop',
      'def f(): return [lambda: i for i in (1, 2)]\nfor g in f(): g()',
      ['variable i (cell 1, closures 2) = 2', 'variable i (cell 1, closures 2) = 2'],
    ],
    [
      'a cell for each call, though each dies before the next',
      'def f(i): return lambda: i\nf(1)(); f(2)()',
      ['variable i (cell 1, closures 1) = 1', 'variable i (cell 2, closures 1) = 2'],
    ],
    [
      'nonlocal',
      'def f():\n  n = 0\n  def up():\n    nonlocal n\n    n += 1\n  up(); up()\nf()',
      ['variable n (cell 1, closures 1) = 0', 'variable n (cell 1, closures 1) = 1'],
    ],
    [
      'a global',
      'fs = []\nfor i in (1, 2, 3): fs.append(lambda: i)\nfs[0]()',
      ['variable i (global 1, closures 3) = 3'],
    ],
  ])('%s', async (_, source, expected) => expect(await steps(source)).toEqual(expected));
});

test('an object that dies passes its name to no other', async () => {
  const source = (body) =>
    `class A:\n  ${body}\n  def __init__(self): self.x = 1\nA(); A()\nlast = A()`;
  for (const body of ['pass', "__slots__ = ('x',)"]) {
    const trace = await tracePython(source(body));
    expect(trace.steps.map(({ receiver }) => receiver)).toEqual(['A #1', 'A #2', 'last']);
  }
});

test('a chain shows the metaclass only where it takes part', async () => {
  const trace = await tracePython(
    'class M(type): y = 1\nclass A(metaclass=M): x = 1\nA().x; A.x; A.y',
  );
  expect(trace.steps.map(({ chain }) => chain.map(({ role, name }) => `${role} ${name}`))).toEqual([
    ['instance A #1', 'class A', 'class object'],
    ['class A', 'class object'],
    ['class A', 'class object', 'metaclass M', 'metaclass type'],
  ]);
});

test('columns count UTF-16 units from 1', async () => {
  const trace = await tracePython("'😀é'; (1).real");
  expect(trace.steps[0].range).toEqual({
    start: { line: 1, column: 8 },
    end: { line: 1, column: 16 },
  });
});

test('a step is sent as it begins', async () => {
  const { messages } = await executePython({ source: `${PLAIN}a.x = 1`, traced: true });
  expect(messages.map(({ index, finished }) => [index, finished])).toEqual([
    [0, false],
    [0, true],
  ]);
});

test('recording stops at the limit, and the run goes on', async () => {
  const trace = await tracePython(`${PLAIN}a.n = 0\nfor _ in range(1500): a.n += 1\nprint(a.n)`);
  expect([trace.output, trace.steps.length, trace.truncated]).toEqual(['1500', MAX_STEPS, true]);
});

test('routine steps are thinned', async () => {
  const trace = await tracePython(`${PLAIN}for _ in range(900): [].append(1)\na.x = 1`);
  expect([trace.steps.length, trace.thinned]).toEqual([ROUTINE_ALLOWANCE + 1, true]);
});

test.each(['__getattr__', '__getattribute__'])('runaway recursion through %s', async (hook) => {
  const trace = await tracePython(`class A:\n  def ${hook}(self, k): return self.data[k]\nA().x`);
  expect(trace.raised).toBe('RecursionError');
  expect(trace.steps[900]).toMatchObject({ key: 'data', parent: 899, resolution: { hook } });
  expect(trace.steps.every(({ threw }) => threw?.startsWith('RecursionError'))).toBe(true);
});
