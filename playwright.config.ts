import { chromium, defineConfig } from '@playwright/test';
import { findBrowser, findTestBrowser } from './src/tooling/browser.js';

// Playwright empties this folder as it starts, so each run gets its own. Workers inherit the name.
process.env.DUNDERLAND_RESULTS ??= `test-results/run-${process.pid}`;

/** As many of the central journeys as fit in the ten minutes of `npm test`. */
const MAIN =
  /e2e.(?:course|exercise|first-load|output|pages|python|sandbox|saving|snippets|trace)\.spec\.ts$/;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  outputDir: process.env.DUNDERLAND_RESULTS,
  globalSetup: './src/tooling/playwright-setup.js',
  fullyParallel: true,
  workers: 2,
  retries: 0,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  // `npm test` runs `chromium`, and `npm run test:all` adds every project named `extra-…`.
  projects: [
    { name: 'extra-firefox', testMatch: 'engines/*.spec.ts', use: { browserName: 'firefox' } },
    { name: 'extra-webkit', testMatch: 'engines/*.spec.ts', use: { browserName: 'webkit' } },
    { name: 'extra-package', testMatch: 'package.spec.ts' },
    { name: 'whole-course', testMatch: 'whole-course.spec.ts' },
    {
      name: 'extra-chromium',
      testIgnore: ['engines/**', 'package.spec.ts', 'whole-course.spec.ts', MAIN],
    },
    { name: 'chromium', testMatch: MAIN },
  ],
  use: {
    baseURL: process.env.DUNDERLAND_URL,
    viewport: { width: 1280, height: 720 },
    screenshot: 'only-on-failure',
    // Filling the offline cache in every test would double its cost; the offline tests allow it.
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: findTestBrowser() ?? findBrowser(chromium.executablePath()),
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-quic',
        '--disable-sync',
        '--no-first-run',
      ],
    },
  },
});
