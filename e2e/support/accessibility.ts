import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Runs axe over the whole page as it stands, in both themes. */
export async function audit(page: Page, state: string) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      const transitions = document.getAnimations().filter((one) => one instanceof CSSTransition);
      await Promise.allSettled(transitions.map(({ finished }) => finished));
    });
    // Legacy mode spares a second tab for each audit. The only frame is the hidden sandbox.
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .withTags(WCAG)
      .analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    );
    expect.soft(found, `${state}, ${colorScheme}`).toEqual([]);
  }
}

/** Presses Tab, or Shift+Tab, until the target has the focus, and expects it to be in sight. */
export async function tabTo(page: Page, target: Locator, key = 'Tab') {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 120; presses += 1) {
    const place = await target.evaluate((element) => {
      if (element === document.activeElement) return 'there';
      return document.activeElement?.closest('.editor') ? 'editor' : 'elsewhere';
    });
    if (place === 'there') return expect(target).toBeInViewport();
    if (place === 'editor') await page.keyboard.press('Escape');
    await page.keyboard.press(key);
  }
  throw new Error(`${key} never reached ${target}.`);
}

/** Starts recording the announcer, and returns a function that gives all it has said. */
export async function listen(page: Page) {
  const said = await page.locator('#announcer').evaluateHandle((region) => {
    const messages: string[] = [];
    new MutationObserver((changes) => {
      for (const { addedNodes } of changes)
        for (const node of addedNodes) messages.push(node.textContent ?? '');
    }).observe(region, { childList: true });
    return messages;
  });
  return () => said.jsonValue();
}
