import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Compiled } from '../../../../compiler/shared/compile.ts';
import { tracePython } from '../../../../trace/node/trace-python.ts';
import type { Step } from '../../../../trace/shared/step.ts';
import { packagesFor } from '../../../../typescript/node/run.ts';
import { threadScript } from '../../../../typescript/node/thread.ts';
import { BUILD_DIR, cached, digest, versionOf } from '../cache.ts';
import { createQueue } from './workers.ts';

const enqueue = createQueue();
let version: Promise<string> | undefined;

/** The code that decides what a trace holds. Tests and views do not. */
async function tracerVersion(): Promise<string> {
  const sources = ['trace', 'python', 'lessons/node/build/run'].flatMap((path) => {
    const folder = join(BUILD_DIR, '../../..', path);
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.(?:ts|py)$/.test(file) && !/^(?:proof|view)\b|\.test\./.test(file))
      .sort()
      .map((file) => readFileSync(join(folder, file), 'utf8'));
  });
  return digest([process.version, versionOf('pyodide'), await threadScript('traced'), ...sources]);
}

export async function typeScriptSteps(text: string, compiled: Compiled): Promise<Step[]> {
  const packages = await packagesFor(compiled.code);
  const imported = packages ? [packages.linker, ...Object.values(packages.entries)] : [];
  const key = [await (version ??= tracerVersion()), text, JSON.stringify(compiled), ...imported];
  return cached(['typescript steps', ...key], async () => {
    // Its parsers are slow to load, and a warm build does not need them.
    const { runInNode } = await import('../../../../trace/node/run-in-node.ts');
    return (await enqueue(() => runInNode(text, { traced: true }))).steps;
  });
}

export async function pythonSteps(text: string): Promise<Step[]> {
  return cached(['python steps', await (version ??= tracerVersion()), text], async () => {
    return (await tracePython(text)).steps;
  });
}
