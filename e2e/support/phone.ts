import type { Locator, Page } from '@playwright/test';

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export const paneTab = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Panes' }).getByRole('button', { name, exact: true });

/** Names whatever can scroll sideways, and every control that the screen's edge cuts. */
export function sidewaysFaults(page: Page) {
  return page.evaluate((width) => {
    const faults = document.documentElement.scrollWidth > width ? ['the page scrolls'] : [];
    for (const element of document.body.querySelectorAll('*')) {
      if (!element.checkVisibility({ visibilityProperty: true })) continue;
      const name = `${element.localName}.${element.className} ${element.textContent.slice(0, 30)}`;
      const scrolls = /auto|scroll/.test(getComputedStyle(element).overflowX);
      if (scrolls && element.scrollWidth > element.clientWidth + 1) faults.push(`${name} scrolls`);
      const { right } = element.getBoundingClientRect();
      if (element.matches('button, a, input') && right > width + 1) faults.push(`${name} is cut`);
    }
    return faults;
  }, page.viewportSize().width);
}

/** Holds a finger on `target` until the browser takes it for a long press. */
export async function longPress(page: Page, target: Locator) {
  const { x, y, width, height } = await target.boundingBox();
  const place = { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  // Only this emulator recognises a long press; Playwright's own touches do not make one.
  const devtools = await page.context().newCDPSession(page);
  const emulate = (enabled) => devtools.send('Emulation.setEmitTouchEventsForMouse', { enabled });
  const finger = (type) =>
    devtools.send('Input.emulateTouchFromMouseEvent', {
      type,
      ...place,
      button: 'left',
      clickCount: 1,
    });
  const seen = await page.evaluateHandle(() => {
    const state = { held: false };
    addEventListener('contextmenu', () => (state.held = true), { once: true });
    return state;
  });
  await emulate(true);
  await finger('mousePressed');
  await page.waitForFunction((state) => state.held, seen);
  await finger('mouseReleased');
  await emulate(false);
}
