import { readdirSync, readFileSync } from 'node:fs';
import { transform } from 'esbuild';
import { expect, test } from 'vitest';
import { compile } from '../../../compiler/shared/compile.ts';
import { compileErrorEntries } from '../../../run/compile-errors.ts';
import { DEFAULT_OPTIONS } from '../../../snippet/snippet.ts';
import { createNodeTypeService } from '../../../typecheck/node/service.ts';
import { runSnippet } from '../../../typescript/node/run.ts';
import { adviseOnReport } from '../advise.ts';
import { applyEdits } from '../edits.ts';

const service = createNodeTypeService();
const onReport = (report, text) => adviseOnReport(report, { language: 'typescript', text });

async function output(text) {
  const result = await compile(transform, text, DEFAULT_OPTIONS);
  if (!result.ok) return compileErrorEntries(result.errors, text).slice(0, 1);
  return (await runSnippet(text, result)).transcript.entries;
}

async function inOutput(text) {
  const error = (await output(text)).find(({ level }) => level === 'error');
  return error && onReport(error.text, text);
}

async function inEditor(text) {
  const problems = await service.problems({ text, options: DEFAULT_OPTIONS });
  return problems.flatMap(({ advice }) => advice ?? []);
}

async function expectMended(text, { mend }, printed) {
  if (printed === undefined) return expect(mend).toBeUndefined();
  const entries = await output(applyEdits(text, mend.edits));
  expect(entries.map((entry) => entry.text).join('\n')).toBe(printed);
}

// Each row is the code, a part of its advice, and what it prints after the mend, if it has one.
test.each([
  ['print("a", 1);\nprint("print(2)");', 'console.log', 'a 1\nprint(2)'],
  ['print("a", end="");', 'console.log'],
  ['console.log(None, { None: None });', 'null', 'null { None: null }'],
  ['if (True) { console.log(True); }', '`true`', 'true'],
  ['def area(side):\n    return side * side', 'function'],
  ['class A {\n  def __init__(self):\n}', 'constructor'],
  ['class A {\n  def size(self):\n}', '`this`'],
  ['class Dog(Animal):\n  pass', 'extends'],
  ['const f = lambda x: x;', '=>'],
  ['if (false) {} elif (true) { console.log(1); }', 'else if', '1'],
  ['if x > 1:\n  f()', 'braces'],
  ['if (x):\n  f()', 'braces'],
  ['while True:\n  f()', 'braces'],
  ['function f() { pass }\nf();', 'empty block'],
  ['const n = 2;\nconsole.log(n > 1 and n < 3);', '&&', 'true'],
  ['const a = false;\nconsole.log(a or 2);', '||', '2'],
  ['const a = [];\nconsole.log(a or 2);', 'empty array'],
  ['const a = false;\nconsole.log(not a);', '!x', 'true'],
  ['const a = [];\nconsole.log(not a);', 'empty array'],
  ['let a;\nconsole.log(a is None);', '===', 'true'],
  ['let a = 0;\nconsole.log(a is not None);', '!==', 'true'],
  ['console.log(1 not in [1]);', 'includes'],
  ['const a = 1 if b else 2;', '? a : b'],
  ['raise ValueError("a")', 'throw new'],
  ['throw new ValueError("a");', 'RangeError'],
  ['try:\n  f()', 'catch'],
  ['try {} except (e) {}', 'catch'],
  ['for x in xs:\n  f(x)', ' of '],
  ['for (x in [1]) {}', ' of '],
  ['const a = [x * 2 for x in xs if x];', '.map('],
  ['with open("a") as f:\n  f', 'using'],
  ['del a.b', 'delete'],
  ['assert a == 1', 'console.assert'],
  ['from math import pi', 'no import'],
  ['import os\nf();', 'no import'],
  ['# it\'s a and b\nconsole.log("# a"); # b', '//', '# a'],
  ['function f() {\n  """Doc."""\n}', '/**'],
  ['const a = 1;\nconsole.log(f"a is {a}");', 'template', 'a is 1'],
  ['console.log(f"{a:.2f}");', 'toFixed'],
  ['const a = r"a";', 'String.raw'],
  ['function f(size = 1) {}\nf(size=2);', 'keyword arguments'],
  ['function f(*args) { console.log(args); }\nf(1);', '...args', '[ 1 ]'],
  ['function f(**kwargs) {}', 'one object'],
  ['function f() -> int {}', 'colon'],
  ['class A {\n  @property\n  a() {}\n}', 'getter'],
  ['class A {\n  @staticmethod\n  a() {}\n}', '`static`'],
  ['class A {}\nA();', '`new`'],
  ['a = 1;\nconsole.log(a);', 'declare', '1'],
  ['a = 1;\na += 1;\nconsole.log(a);', 'declare', '2'],
  ['size: int = 1;', 'const size'],
  ['if (a) {} else:\n  f()', 'braces'],
  ['a, b = 1, 2;', '[a, b]'],
  ['console.log([1, 2, 3][1:]);', 'slice', '[ 2, 3 ]'],
  ['console.log("abc"[:-1]);', 'slice', 'ab'],
  ['console.log("a" in "abc");', 'includes'],
  ['for (const i of range(3)) {}', 'i++'],
  ['isinstance(1, Number);', 'instanceof'],
  ['math.sqrt(2);', 'Math'],
  ['const a: any = [1];\na.append(2);', 'push'],
  ['const a: any = { b: 1 };\na.items();', 'Object.entries'],
])('the output advises on %j', async (text, part, printed) => {
  const advice = await inOutput(text);
  expect(advice?.text).toContain(part);
  await expectMended(text, advice, printed);
});

test.each([
  ['const a = [1];\na.append(2);\nconsole.log(a);', 'push', '[ 1, 2 ]'],
  ['console.log("a".upper());', 'toUpperCase', 'A'],
  ['"xa".strip("x");', 'trim'],
  ['console.log("ab".startswith("a"));', 'startsWith', 'true'],
  ['console.log(", ".join(["a", "b"]));', 'separator', 'a, b'],
  ['"{}".format(1);', 'template'],
  ['"%d" % 1;', 'template'],
  ['"-" * 3;', 'repeat'],
  ['const a = { b: 1 };\na.items();', 'Object.entries'],
  ['const a: Record<string, number> = {};\na.get("b");', '??'],
  ['console.log([...new Map([[1, 2]]).items()]);', 'map.entries', '[ [ 1, 2 ] ]'],
  ['new Set([1]).remove(1);', 'set.delete'],
  ['console.log(len([1, 2]));', 'length', '2'],
  ['console.log(len(new Set([1])));', 'size', '1'],
  ['const n = 9;\nconsole.log(1 <= n <= 5);', '&&', 'false'],
  ['1 < Math.random() < 5;', '&&'],
  ['class A { x = 1; f() { return self.x + self.x; } }\nconsole.log(new A().f());', 'this', '2'],
  ['class A { f(self) {} }', 'no `self`'],
  ['class A { __init__(x: number) {} }\nnew A(1);', 'constructor'],
  ['class A { constructor() { this.x = 1; } }', 'declare a field'],
  ['class A {}\nclass B extends A { constructor() { super().__init__(); } }', 'super(x)'],
  ['class A { x = 1; }\nconsole.log(A().x);', '`new`', '1'],
  ['const a: str = "a";\nconsole.log(a);', 'string', 'a'],
  ['let a: list[int];', 'number[]'],
  ['let a: Optional[str];', 'undefined'],
  ['function f(): None {}', 'void'],
  ['const a = (1, 2);', 'tuple'],
  ['"a" in "abc";', 'includes'],
  ['def area(side):\n    return side', 'function'],
  ['const a = 1;\nconsole.log(f"{a}");', 'template', '1'],
])('the editor advises on %j', async (text, part, printed) => {
  const [advice] = await inEditor(text);
  expect(advice?.text).toContain(part);
  await expectMended(text, advice, printed);
});

test.each([
  ["ReferenceError: Can't find variable: None", 'None;', 'null'],
  ['ReferenceError: assignment to undeclared variable a', 'a = 1;', 'declare'],
  ["TypeError: a.append is not a function. (In 'a.append(1)')", 'a.append(1);', 'push'],
  ["TypeError: class constructors must be invoked with 'new'", 'A();', '`new`'],
  ['TypeError: Cannot call a class constructor A without |new|', 'A();', '`new`'],
  [`TypeError: "b" is not an Object. (evaluating '"a" in "b"')`, '"a" in "b";', 'includes'],
])('other engines’ wording is read: %s', (message, text, part) => {
  expect(onReport(`Uncaught ${message}\n    at main.ts:1:1`, text)?.text).toContain(part);
});

test.each([
  '{ const len = (a: string) => a; }\nlen("a");',
  'function f(print: () => void) {}\nprint();',
  'enum Flag { None }\nNone;',
  'sum + 1;',
  'const colour = #fff;',
  'const f"a";',
  'f`a` 1;',
  'const a = { finally: 1 2 };',
  'if (true) let a: number = 1 2;',
  '{ let a = 1; }\na = 2;',
  'class Log {}\nnew Log().append(1);',
  'const self = { a: 1 };\nself.b;',
  'const a = "x and y, not z # def f():" +;',
  'const a = /* lambda x: */ ; // a if b else c',
  'function f(a: unknown): a is {',
  'class A { #a = 1 2 }',
  'const a = [true ? 1 : ];',
  'if (true) f(a: 1);',
])('%j is no Python habit', async (text) => {
  expect(await inOutput(text)).toBeUndefined();
  expect(await inEditor(text)).toEqual([]);
});

test(
  'a lesson’s own code gets advice only where it shows a habit',
  { timeout: 120_000 },
  async () => {
    const files = readdirSync('lessons', { recursive: true })
      .map((file) => `lessons/${file}`)
      .filter((file) => /(?:starter|solution|predict|examples.[\w-]+)\.ts$/.test(file));
    expect(files.length).toBeGreaterThan(50);
    const advised = [];
    for (const file of files) {
      for (const { text } of await inEditor(readFileSync(file, 'utf8'))) advised.push([file, text]);
    }
    expect(advised).toEqual([
      [
        expect.stringContaining('values-and-functions/starter.ts'),
        expect.stringContaining('Comparisons do not chain'),
      ],
    ]);
  },
);
