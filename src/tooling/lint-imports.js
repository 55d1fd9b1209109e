/** The ESLint settings that say which files may import which. The tsconfigs sort files the same way. */
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { projectRoot } from './processes.js';

/** @typedef {import('eslint').Linter.Config} Config */
/** @typedef {{ target: string, from: string | string[], except?: string[], message: string }} Zone */

const tests = ['**/*.test.*'];
const shared = ['src/*/shared/**', 'src/{share,snippet,text}/**'];
const worker = ['src/*/worker/**'];
const sandbox = ['src/*/sandbox/**', 'src/inspect/*'];
const serviceWorker = ['src/*/service-worker/**'];
const node = ['src/*/node/**', 'src/{server,tooling}/**'];
const notPage = [...worker, ...sandbox, ...serviceWorker, ...node];

/** @type {Zone} */
const appOnTop = {
  target: 'src/!(app)/**',
  from: 'src/app',
  message: 'src/app wires the features together, so none may import it.',
};

/** @type {Zone[]} */
const layers = [
  appOnTop,
  {
    target: 'src/server',
    from: 'src',
    except: ['server'],
    message: 'The package ships src/server without the rest of src.',
  },
  {
    target: 'src/sandbox',
    from: 'src/checks',
    message: 'Checks are built on the sandbox, so it may not import them.',
  },
];

/**
 * @param {string} name
 * @param {string[]} files
 * @returns {Config} Keeps a runtime's imports to its own files and shared ones.
 */
function runtime(name, files) {
  return restrict(files, {
    target: 'src',
    from: 'src/**',
    except: [...new Set([...files, ...shared])],
    message: `${name} code cannot import another runtime's. Move what both need to shared/.`,
  });
}

/**
 * @param {string[]} files
 * @param {Zone} zone
 * @returns {Config}
 */
function restrict(files, zone) {
  return { files: scripts(files), ignores: tests, rules: zoneRules([...layers, zone]) };
}

/**
 * @param {Zone[]} zones
 * @returns {Config['rules']}
 */
function zoneRules(zones) {
  return { 'import-x/no-restricted-paths': ['error', { basePath: projectRoot, zones }] };
}

/**
 * @param {string[]} globs
 * @returns {string[][]} Patterns for the scripts among them. ESLint would parse any file named.
 */
function scripts(globs) {
  return globs.map((glob) => [glob, '**/*.{js,ts,tsx}']);
}

/** @type {Config[]} */
export const importRules = [
  {
    files: scripts(['src/**']),
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.js', '.ts', '.tsx'],
      'import-x/ignore': ['node_modules'],
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: zoneRules([appOnTop]),
  },
  {
    files: scripts(['src/**']),
    ignores: tests,
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
    },
  },
  {
    files: scripts(['src/**']),
    ignores: [...tests, ...node],
    rules: { 'import-x/no-nodejs-modules': 'error' },
  },
  {
    files: ['src/**/*.{js,ts}'],
    ignores: [...tests, '**/use-*.ts'],
    rules: {
      // Unlike `no-restricted-imports`, this sees `import()` too.
      'no-restricted-syntax': [
        'error',
        {
          selector: '[source.value=/^react(-dom)?($|\\x2f)/]',
          message: 'Logic stays free of React. Use a .tsx component or a use-*.ts hook.',
        },
      ],
    },
  },

  // A file takes the last of these that matches it, so whatever no runtime claims is the page.
  restrict(['src/**'], {
    target: 'src',
    from: notPage,
    except: ['src/**/*[?]{script,raw}'],
    message: 'The page reaches other runtimes only through `?script` and `new Worker(new URL())`.',
  }),
  runtime('Shared', shared),
  runtime('Worker', worker),
  runtime('Sandbox', sandbox),
  runtime('Service worker', serviceWorker),
  runtime('Node', node),
];
