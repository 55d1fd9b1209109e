import { expect, test } from './support/workbench.ts';

const TYPES = /\/assets\/package-types-/;

const CHALLENGE = `import type { Equal, Expect } from '@type-challenges/utils';
type Check = Expect<Equal<Head<[1, 2]>, 1>>;
type Head<T extends unknown[]> = `;

test("fetches a package's types on its first import, and again after a failure", async ({
  page,
  workbench,
}) => {
  const fetched: string[] = [];
  let online = false;
  await page.route(TYPES, (route) => {
    fetched.push(route.request().url());
    return online ? route.continue() : route.abort();
  });
  const problems = workbench.problems.getByRole('listitem');

  await workbench.open("const wrong: number = 'immer';");
  await expect(problems).toHaveText([/not assignable to type 'number'/]);
  expect(fetched).toEqual([]);

  await workbench.write(`${CHALLENGE}'wrong';`);
  const failure = page.getByRole('alert').filter({ hasText: 'could not be loaded' });
  await expect(failure).toContainText('The types of "@type-challenges/utils"');
  await expect(problems).toHaveCount(0);

  online = true;
  await workbench.button('Retry').click();
  await expect(problems).toHaveText([/Type 'false' does not satisfy the constraint 'true'/]);
  await expect(failure).toHaveCount(0);

  const downloads = fetched.length;
  await workbench.write(`${CHALLENGE}T[0];`);
  await expect(problems).toHaveCount(0);
  expect(fetched).toHaveLength(downloads);

  await workbench.write(`/// <reference lib="dom" />
// @filename: box.ts
import { z } from 'zod';
export const box: Pick<HTMLElement, 'id'> = z.object({ id: z.number() }).parse({ id: 1 });
// @filename: main.ts
import { box } from './box';
import { inspect } from 'util';
inspect(box).size;`);
  await expect(problems).toHaveText([/^4:14 .*id: number/s, /^8:14 .*'size'/]);
});
