import { readFileSync } from 'node:fs';
import { expect, warmTest as test } from './support/bench.ts';

const { cases } = JSON.parse(readFileSync(new URL('snippets.json', import.meta.url), 'utf8'));

for (const { name, code, state, lines, includes = [] } of cases) {
  test(`user can trust the output: ${name}`, async ({ page, bench }) => {
    await bench.open(code);
    await bench.reaches(state, 30_000);
    if (lines) expect(await bench.entries.allTextContents()).toEqual(lines);
    for (const text of includes) await expect(bench.output).toContainText(text);
    if (state === 'stopped') return;

    await test.step('a traced run prints the same', async () => {
      const untraced = await bench.entries.allTextContents();
      await bench.button('Trace').click();
      await expect(page.getByRole('list', { name: 'Trace steps' })).toBeAttached();
      await bench.reaches(state);
      expect(await bench.entries.allTextContents()).toEqual(untraced);
    });
  });
}
