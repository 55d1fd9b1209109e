import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { listLessons } from '../../../lessons/node/build/folders.ts';
import { listShowable, readSource } from '../../../lessons/node/build/sources.ts';
import { runBothWays } from './fixtures/compare.ts';
import { readCorpus } from './fixtures/corpus.ts';

const LESSONS = fileURLToPath(new URL('../../../../lessons', import.meta.url));

describe.each(listLessons(LESSONS))('the lesson $id', ({ path }) => {
  const files = listShowable(path).filter((file) => file.endsWith('.py'));

  test.each(files)('%s prints the same traced and untraced', async (file) => {
    const source = readSource(path, file).text;
    const { traced, untraced, steps } = await runBothWays(source);
    expect(traced).toEqual(untraced);
    // Some files look nothing up.
    if (/^print\(\w+\.\w/m.test(source)) expect(steps.length).toBeGreaterThan(0);
  });
});

describe('an awkward program prints the same traced and untraced', () => {
  test.each(readCorpus().map((each) => [each.name, each]))(
    '%s',
    async (_, { source, fails, hasSteps }) => {
      const { traced, untraced, steps } = await runBothWays(source);
      expect(untraced.raised !== undefined, untraced.lines.slice(-8).join('\n')).toBe(fails);
      expect(traced).toEqual(untraced);
      expect(steps.length > 0).toBe(hasSteps);
    },
  );
});

const MORTAL = `
class C:
    n = 0
    def __del__(self): print("freed")`;

/** Each is listed under Limits in `docs/python-trace.md`. */
test.each([
  {
    name: 'the tracer refers to objects weakly',
    source: `import weakref
class C: pass
o = C()
o.x = 1
print(weakref.getweakrefcount(o))`,
    plain: ['0'],
    watched: ['1'],
  },
  {
    name: 'super() complains differently of a deleted self',
    source: `class C:
    def f(self):
        del self
        super().f()
try: C().f()
except Exception as error: print(type(error).__name__)`,
    plain: ['UnboundLocalError'],
    watched: ['RuntimeError'],
  },
  {
    name: 'a cycle through a generator that waits inside an assignment is not collected',
    source: `import gc${MORTAL}
    def add(self): self.n += yield
o = C()
o.adding = o.add()
next(o.adding)
del o
gc.collect()
print("end")`,
    plain: ['freed', 'end'],
    watched: ['end'],
  },
  {
    name: 'a comprehension whose attribute target fails keeps the rest of its item',
    source: `${MORTAL}
def fill(): return [0 for (1).a, b in [(0, C())]]
try: fill()
except AttributeError: pass
print("end")`,
    plain: ['freed', 'end'],
    watched: ['end'],
  },
])('a known difference: $name', async ({ source, plain, watched }) => {
  const { traced, untraced } = await runBothWays(source);
  expect([untraced.lines, traced.lines]).toEqual([plain, watched]);
});
