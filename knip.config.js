import { PACKAGES } from './src/packages/shared/list.ts';

/** `valtio/vanilla` is a part of `valtio`. */
const served = PACKAGES.map((name) => name.replace(/^((?:@.+?\/)?[^/]+).*/, '$1'));

export default {
  entry: [
    // These are loaded by path.
    'src/app/prerender.tsx',
    'src/lessons/view/draw-step.tsx',
    'src/offline/service-worker/main.ts',
    'src/lessons/node/build/run/python-worker.ts',
    'src/typescript/node/prelude.ts',
    'src/lessons/node/verify/fixtures/checks.ts',
    'src/packages/sandbox/node-modules/*.ts',
    'src/packages/shared/types/*.d.ts',
    'e2e/bench/main.ts',
    'e2e/bench/pages/*.js',
    // Lessons import this as `dunderland/checks`.
    'src/checks/shared/define.ts',
  ],
  project: ['{src,e2e}/**/*.{js,ts,tsx}', '!src/app/snippets/**', '!**/fixtures/stepless/**'],
  // Only compiled JSX imports the `#jsx` paths.
  ignoreIssues: { 'package.json': ['subpaths'] },
  // Only a stylesheet names the font, and only snippets import the served packages but zod.
  ignoreDependencies: [
    '@fontsource/jetbrains-mono',
    '@types/lodash-es',
    ...served.filter((name) => name !== 'zod'),
  ],
  // An exported function's signature may name a type that no caller imports.
  ignoreExportsUsedInFile: { interface: true, type: true },
};
