import { copyFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { compressFolder } from '../../src/tooling/compress.ts';
import { projectRoot } from '../../src/tooling/processes.js';
import { firstLesson } from './programs.ts';
import { PROBE } from './tab.ts';

/** Shaped like a hashed name, so the server lets the peers' files be cached as it does ours. */
const ASSETS = 'assets/peers-00000000';
const LOG = '<div role="log" aria-label="Output" style="font: 13px monospace"></div>';

const page = (name: string) => join(projectRoot, 'e2e/bench/pages', name);
const installed = (path: string) => join(projectRoot, 'node_modules', path);
const html = (body: string) =>
  `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body style="margin: 0">${body}`;

async function elementsPage(): Promise<string> {
  const scripts = PROBE + (await readFile(page('console.js'), 'utf8'));
  const { code } = await transform(scripts, { minify: true });
  const preview = `<script>${code}</script>${LOG}<script type="module" src="main.js"></script>`;
  const files = {
    'main.ts': { content: firstLesson.starter },
    'index.html': { content: html(preview), hidden: true },
  };
  const project = JSON.stringify({ files }).replaceAll('<', '\\u003c');
  return html(`<script id="project" type="application/json">${project}</script>
    <script type="module" src="${ASSETS}/elements.js"></script>`);
}

const monacoPage = html(`<link rel="stylesheet" href="${ASSETS}/monaco.css">
  <div style="display: grid; grid-template: 100vh / 70% 30%"><div id="editor"></div>${LOG}</div>
  <script type="module" src="${ASSETS}/monaco.js"></script>`);

/** playground-elements takes the standard library's types from a CDN. This stands in for it. */
async function copyLibraryTypes(cdn: string) {
  const { version } = JSON.parse(await readFile(installed('typescript/package.json'), 'utf8'));
  const types = (await readdir(installed('typescript/lib'))).filter((name) => /^lib\./.test(name));
  for (const folder of ['typescript@latest', `typescript@${version}`]) {
    await mkdir(join(cdn, folder, 'lib'), { recursive: true });
    for (const file of ['package.json', ...types.map((name) => `lib/${name}`)]) {
      await copyFile(installed(`typescript/${file}`), join(cdn, folder, file));
    }
  }
}

/** Builds both peers for production, as one static site. */
export async function buildPeers(dir: string): Promise<string> {
  const outdir = join(dir, ASSETS);
  const monaco = 'monaco-editor/esm/vs';
  await build({
    entryPoints: {
      elements: page('elements.js'),
      // Its TypeScript is published unminified. Minifying it makes the peer load sooner.
      'playground-typescript-worker': installed(
        'playground-elements/playground-typescript-worker.js',
      ),
      monaco: page('monaco.js'),
      'editor.worker': installed(`${monaco}/editor/editor.worker.js`),
      'ts.worker': installed(`${monaco}/languages/features/typescript/ts.worker.js`),
    },
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    loader: { '.ttf': 'file' },
    // TypeScript asks for these only when it runs in Node.
    external: ['fs', 'path', 'os', 'inspector'],
    logLevel: 'error',
  });
  for (const file of ['playground-service-worker.js', 'playground-service-worker-proxy.html']) {
    await copyFile(installed(`playground-elements/${file}`), join(outdir, file));
  }
  await copyLibraryTypes(join(outdir, 'cdn'));
  await writeFile(join(dir, 'elements.html'), await elementsPage());
  await writeFile(join(dir, 'monaco.html'), monacoPage);
  await compressFolder(dir);
  return dir;
}
