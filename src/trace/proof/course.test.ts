import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { listLessons } from '../../lessons/node/build/folders.ts';
import { listShowable, readSource } from '../../lessons/node/build/sources.ts';
import { runBothWays } from './fixtures/compare.ts';

const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

describe.each(listLessons(fromRoot('lessons')))('the lesson $id', ({ path }) => {
  const files = listShowable(path).filter((file) => file.endsWith('.ts'));

  test.each(files)('%s prints the same traced and untraced', async (file) => {
    const { traced, untraced, steps } = await runBothWays(readSource(path, file).text);
    expect(traced).toEqual(untraced);
    if (untraced.length > 0 || file === 'solution.ts') expect(steps.length).toBeGreaterThan(0);
  });
});

describe('the test snippets', () => {
  const { cases } = JSON.parse(readFileSync(fromRoot('e2e/snippets.json'), 'utf8'));
  // The rest never end, or do not compile.
  const ending = cases.filter(
    ({ state, name }) => state !== 'stopped' && !['JSX', 'syntax error'].includes(name),
  );

  test.each(ending)('$name prints the same traced and untraced', async ({ code, state }) => {
    const { traced, untraced, steps } = await runBothWays(code);
    expect(traced).toEqual(untraced);
    expect(untraced.length).toBeGreaterThan(0);
    if (state === 'done') expect(steps.length).toBeGreaterThan(0);
  });
});
