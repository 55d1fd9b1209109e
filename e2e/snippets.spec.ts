import { readFileSync } from 'node:fs';
import { expect, warmTest as test } from './support/workbench.ts';

const { cases } = JSON.parse(readFileSync(new URL('snippets.json', import.meta.url), 'utf8'));

for (const { name, code, state, lines, includes = [] } of cases) {
  test(`user can trust the output: ${name}`, async ({ page, workbench }) => {
    await workbench.open(code);
    await workbench.reaches(state, 30_000);
    if (lines) expect(await workbench.entries.allTextContents()).toEqual(lines);
    for (const text of includes) await expect(workbench.output).toContainText(text);
    if (state === 'stopped') return;

    await test.step('a traced run prints the same', async () => {
      const untraced = await workbench.entries.allTextContents();
      await workbench.button('Trace').click();
      await expect(page.getByRole('list', { name: 'Trace steps' })).toBeAttached();
      await workbench.reaches(state);
      expect(await workbench.entries.allTextContents()).toEqual(untraced);
    });
  });
}
