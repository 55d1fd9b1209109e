import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { projectRoot } from './processes.js';

const eslint = new ESLint({ cwd: projectRoot });
const direction = 'project/import-direction';
const anyType = 'export type A = any;';
const disable = '// eslint-disable-next-line @typescript-eslint/no-explicit-any';

test.each([
  ['src/run/a.ts', "import '../app/a.ts';", [direction]],
  ['src/run/a.ts', "await import('../app/a.ts');", [direction]],
  ['src/app/pages/a.ts', "import '../a.ts';", []],
  ['src/run/a.ts', "export * from 'react';", [direction]],
  ['src/run/use-a.ts', "import 'react';", []],
  ['src/run/a.tsx', "import 'node:fs';", [direction]],
  ['src/run/build/a.ts', "import 'node:fs';", []],
  ['src/server/route.js', "import '../server/server.js';", ['project/no-cycles']],
  ['src/server/route.js', "await import('../server/server.js');", []],
  ['src/run/a.ts', 'export function a() {}', ['@typescript-eslint/explicit-function-return-type']],
  ['src/run/a.ts', anyType, ['@typescript-eslint/no-explicit-any']],
  ['src/run/a.ts', `${disable}\n${anyType}`, ['project/disable-needs-reason']],
  ['src/run/a.ts', `${disable} -- A reason.\n${anyType}`, []],
  ['src/run/a.test.ts', anyType, []],
  ['lessons/a/starter.ts', 'var unused = 1 == 1;', []],
])('lints %s holding %j', async (file, code, rules) => {
  const [result] = await eslint.lintText(code, { filePath: join(projectRoot, file) });
  expect(result?.messages.map((message) => message.ruleId)).toEqual(rules);
});
