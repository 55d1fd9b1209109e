import { fileURLToPath } from 'node:url';
import { listLessons } from '../../src/lessons/node/build/course.ts';
import { expect } from './workbench.ts';

export const FOLDERS = listLessons(fileURLToPath(new URL('../../lessons', import.meta.url)));

/** A lesson's checks, required and optional. */
export function findChecks(page, workbench) {
  const all = workbench.checks.or(workbench.further);
  const withResult = (result) => all.and(page.locator(`[data-result=${result}]`));
  const settled = () => expect(withResult('pending')).toHaveCount(0);
  return {
    all,
    failing: withResult('fail'),
    failingRequired: workbench.checks.and(withResult('fail')),
    settled,
    async answer(text) {
      await workbench.write(text);
      await page.keyboard.press('ControlOrMeta+Enter');
      await settled();
    },
  };
}
