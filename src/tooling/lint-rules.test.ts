import { join } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { projectRoot } from './processes.js';

const eslint = new ESLint({ cwd: projectRoot });
const paths = 'import-x/no-restricted-paths';
const cycle = 'import-x/no-cycle';
const anyType = 'export type A = any;';
const disable = '// eslint-disable-next-line @typescript-eslint/no-explicit-any';

async function brokenRules(file, code) {
  const [result] = await eslint.lintText(code, { filePath: join(projectRoot, file) });
  return result.messages.map((message) => message.ruleId);
}

test.each([
  ['src/run/a.ts', "import '../app/router.ts';", [paths]],
  ['src/run/a.ts', "await import('../app/router.ts');", [paths]],
  ['src/run/a.test.ts', "import '../app/router.ts';", [paths]],
  ['src/app/pages/a.ts', "import '../router.ts';", []],
  ['src/server/a.js', "import '../tooling/processes.js';", [paths]],
  ['src/server/a.js', "import '../snippet/snippet.ts';", [paths]],
  ['src/sandbox/a.ts', "import '../checks/shared/types.ts';", [paths]],
  ['src/run/a.ts', "import '../inspect/console.ts';", [paths]],
  ['src/run/a.ts', "import '../trace/sandbox/main.ts?script';", []],
  ['src/run/a.ts', "export type * from '../editor/worker/prettify.ts';", [paths]],
  ['src/typescript/node/a.ts', "import '../../inspect/console.ts';", [paths]],
  ['src/run/a.ts', "export * from 'react';", ['no-restricted-syntax']],
  ['src/run/a.ts', "await import('react-dom/client');", ['no-restricted-syntax']],
  ['src/run/use-a.ts', "import 'react';", []],
  ['src/run/a.tsx', "import 'node:fs';", ['import-x/no-nodejs-modules']],
  ['src/run/node/a.ts', "import 'node:fs';", []],
  ['src/server/route.js', "import './server.js';", [cycle]],
  ['src/server/route.js', "await import('./server.js');", [cycle]],
  ['src/trace/sandbox/observation.ts', "export type { Entry } from './stack.ts';", [cycle]],
  ['src/run/a.ts', 'export function a() {}', ['@typescript-eslint/explicit-function-return-type']],
  ['src/run/a.ts', anyType, ['@typescript-eslint/no-explicit-any']],
  ['src/run/a.ts', `${disable}\n${anyType}`, ['comments/require-description']],
  ['src/run/a.ts', `${disable} -- A reason.\n${anyType}`, []],
  ['src/run/a.test.ts', anyType, []],
  ['lessons/a/starter.ts', 'var unused = 1 == 1;', []],
])('lints %s holding %j', async (file, code, rules) => {
  expect(await brokenRules(file, code)).toEqual(rules);
});

const samples = {
  page: 'editor/monaco/theme.ts',
  shared: 'offline/shared/protocol.ts',
  worker: 'editor/worker/prettify.ts',
  sandbox: 'trace/sandbox/stack.ts',
  'service-worker': 'offline/service-worker/addresses.ts',
  node: 'offline/node/stamp.ts',
};

test.each(Object.entries(samples))(
  '%s code imports only its kind and shared',
  async (own, file) => {
    const allowed = [];
    for (const [runtime, target] of Object.entries(samples)) {
      const broken = await brokenRules(join('src', file, '../a.ts'), `import '../../${target}';`);
      if (!broken.includes(paths)) allowed.push(runtime);
    }
    expect(new Set(allowed)).toEqual(new Set([own, 'shared']));
  },
);

/** The globals that `tsc --build` refuses in a file, in any of the runtimes that include it. */
function refusedGlobals(file) {
  const path = join(projectRoot, 'src', file).replaceAll('\\', '/');
  const read = (config) =>
    ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys as ts.ParseConfigFileHost);
  const refused = read(join(projectRoot, 'tsconfig.json'))
    .projectReferences.map((reference) => read(reference.path))
    .filter(({ fileNames }) => fileNames.includes(path))
    .flatMap(({ options }) => {
      const host = ts.createCompilerHost(options);
      host.readFile = (name) =>
        name === path ? 'document; process; postMessage;' : ts.sys.readFile(name);
      const program = ts.createProgram([path], options, host);
      return program
        .getSemanticDiagnostics(program.getSourceFile(path))
        .map(({ file, start, length }) => file.text.slice(start, start + length));
    });
  return [...new Set(refused)].sort();
}

test.each([
  ['page', ['process']],
  ['shared', ['document', 'postMessage', 'process']],
  ['worker', ['document', 'process']],
  ['sandbox', ['document', 'process']],
  ['service-worker', ['document', 'process']],
  ['node', ['document', 'postMessage']],
])('%s code cannot use %j', (runtime, names) => {
  expect(refusedGlobals(samples[runtime])).toEqual(names);
});
