import { defineConfig } from 'vitest/config';

// Apart from vite.config.ts, so that unit tests do not pay for the site's build plugins.
export default defineConfig({
  test: {
    include: ['{src,lessons}/**/*.test.{ts,tsx}'],
    // The default leaves one core idle, which on two cores is half of them.
    maxWorkers: '100%',
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
});
