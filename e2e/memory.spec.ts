import { expect, test } from '@playwright/test';
import { bareBrowser } from './support/bare-browser.ts';

test('user keeps the page when a snippet runs out of memory, and can run again', async ({
  baseURL,
  launchOptions,
}) => {
  // Timers keep the blocking limit from ending the run before memory does.
  const hog = 'const kept = []; setInterval(() => kept.push(Array(4e6).fill(0.5)));';
  const browser = await bareBrowser(
    launchOptions,
    ['--js-flags=--max-old-space-size=400'],
    `${baseURL}play/#src=${encodeURIComponent(hog)}`,
  );
  const output = () => browser.evaluate('document.querySelector("[role=log]")?.textContent');
  try {
    await expect.poll(output, { timeout: 40_000 }).toContain('the sandbox died');
    await browser.evaluate('location.hash = "src=console.log(6*7)"');
    await expect.poll(output).toBe('42');
  } finally {
    await browser.close();
  }
});
