import { readFileSync } from 'node:fs';
import { expect, warmTest as test } from './support/bench.ts';

const { cases } = JSON.parse(readFileSync(new URL('snippets.json', import.meta.url), 'utf8'));

for (const { name, code, state, lines, includes = [] } of cases) {
  test(`user can trust the output: ${name}`, async ({ bench }) => {
    await bench.open(code);
    await bench.reaches(state, 30_000);
    if (lines) expect(await bench.entries.allTextContents()).toEqual(lines);
    for (const text of includes) await expect(bench.output).toContainText(text);
  });
}
