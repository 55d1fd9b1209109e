import { readFileSync } from 'node:fs';
import { loadPyodide } from 'pyodide';
import { beforeAll, expect, test } from 'vitest';
import { findRunMain, installDriver } from '../shared/interpreter.ts';
import { LineWriter } from './lines.ts';
import { programLineFinder } from './program-line.ts';

let python;
beforeAll(async () => {
  python = await loadPyodide();
  installDriver(python, readFileSync(new URL('driver.py', import.meta.url), 'utf8'));
}, 120_000);

function run(source, findLine = programLineFinder(python)) {
  const entries = [];
  const sink = {
    write: (entry) => entries.push(entry) - 1,
    append: (index, text) => (entries[index].text += text),
  };
  const writer = new LineWriter(sink, 'log', findLine);
  python.setStdout({ write: (bytes) => (writer.write(bytes), bytes.length) });
  expect(findRunMain(python)(source)).toBeUndefined();
  return entries;
}

test('an entry has the line of the program that began it', () => {
  const entries = run(`import pprint
def greet():
    print("in", "greet")
greet()
pprint.pprint([1])
exec("print('made up')")
print("a", end="")
print("b")
print(
    "one\\ntwo")`);
  expect(entries.map(({ text, site, continued }) => [text, site.line, continued])).toEqual([
    ['in greet', 3, false],
    ['[1]', 5, false],
    ['made up', 6, false],
    ['ab', 7, false],
    ['one', 9, false],
    ['two', 9, true],
  ]);
});

test('a program cannot tell that its lines are looked up', () => {
  const source = `import sys
class Noisy:
    def __del__(self): print("freed")
def work():
    local = Noisy()
    print(type(sys.stdout), print, sys.getrefcount(local))
events = []
sys.setprofile(lambda frame, event, _: events.append((event, frame.f_code.co_name)))
work()
sys.setprofile(None)
print(events)`;
  const texts = (entries) => entries.map(({ text }) => text);
  const plain = texts(run(source, () => undefined));
  expect(plain[1]).toBe('freed');
  expect(texts(run(source))).toEqual(plain);
});
