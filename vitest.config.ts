import { defineConfig } from 'vitest/config';

const PROOFS = ['src/trace/proof/**/*.test.ts', 'src/compiler/shared/strip/like-tsc.test.ts'];

// Apart from vite.config.ts, so that unit tests do not pay for the site's build plugins.
export default defineConfig({
  test: {
    // The default leaves one core idle, which on two cores is half of them.
    maxWorkers: '100%',
    testTimeout: 30_000,
    hookTimeout: 60_000,
    // `npm test` runs `unit`, and `npm run test:all` adds the other.
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['{src,lessons}/**/*.test.{ts,tsx}'], exclude: PROOFS },
      },
      { extends: true, test: { name: 'extra-proofs', include: PROOFS } },
    ],
  },
});
