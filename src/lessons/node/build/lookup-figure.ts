import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import type { StepDrawer } from '../../shared/step-drawer.ts';
import { BUILD_DIR, requireFromHere } from './cache.ts';
import { escapeHtml } from './html.ts';
import type { LinkedStep } from './trace-link.ts';

let drawer: Promise<StepDrawer> | undefined;

/** The trace's view is page code, which Node code cannot import, so it is bundled and then run. */
async function loadDrawer(): Promise<StepDrawer> {
  const { outputFiles } = await build({
    entryPoints: [join(BUILD_DIR, '../../view/draw-step.tsx')],
    bundle: true,
    write: false,
    platform: 'node',
    format: 'cjs',
    packages: 'external',
    jsx: 'automatic',
    jsxImportSource: '#jsx',
    loader: { '.css': 'empty' },
    logLevel: 'silent',
  });
  const module = { exports: {} as { default: StepDrawer } };
  const script = outputFiles.map(({ text }) => text).join('');
  compileFunction(script, ['module', 'require'])(module, requireFromHere);
  return module.exports.default;
}

/** The line on which the step begins, with the step's own expression marked. */
function quoteLine({ source, steps, index }: LinkedStep): string {
  const { start, end } = steps[index]!.range;
  const line = source.text.split('\n')[start.line - 1] ?? '';
  const [from, to] = [start.column - 1, end.line === start.line ? end.column - 1 : line.length];
  const before = escapeHtml(line.slice(0, from).trimStart());
  return `${before}<mark>${escapeHtml(line.slice(from, to))}</mark>${escapeHtml(line.slice(to))}`;
}

/** Static HTML for one step in each language, with a link from each to the live trace. */
export async function lookupFigure(halves: LinkedStep[]): Promise<string> {
  const draw = await (drawer ??= loadDrawer());
  const html = halves.map((half) => {
    const language = half.source.language === 'python' ? 'Python' : 'TypeScript';
    return [
      `<div class="lookup-half" data-language="${half.source.language}">`,
      `<p class="lookup-language" translate="no">${language}</p>`,
      `<p class="lookup-line"><code translate="no">${quoteLine(half)}</code></p>`,
      draw(half.steps, half.index),
      `<p class="lookup-link"><a href="${escapeHtml(half.href)}">Open in the ${language} trace</a></p>`,
      '</div>',
    ].join('');
  });
  return `<figure class="lookup">${html.join('')}</figure>`;
}
