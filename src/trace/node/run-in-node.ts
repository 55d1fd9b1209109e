import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { build, transform } from 'esbuild';
import { compile } from '../../compiler/shared/compile.ts';
import { DEFAULT_OPTIONS, type SnippetOptions } from '../../snippet/snippet.ts';
import { RUNTIME_NAME } from '../../snippet/position.ts';
import { createLocator } from '../../compiler/shared/source-map.ts';
import { mapStacks } from '../../compiler/shared/stack.ts';
import { BLOCK_LIMIT_MS } from '../../sandbox/shared/limits.ts';
import type { SandboxEvent } from '../../sandbox/shared/protocol.ts';
import { instrument } from '../shared/instrument/instrument.ts';
import { createTracedLocator } from '../shared/locate.ts';
import { Recording } from '../shared/recording.ts';
import type { Step } from '../shared/step.ts';
import { unmark } from '../shared/unmark.ts';
import type { RealmJob } from './realm.ts';

export interface NodeRun {
  /** An uncaught error is the last line, as its name and message. */
  output: string[];
  steps: Step[];
  truncated: boolean;
  thinned: boolean;
  outputAt(step: number): string[];
}

export interface NodeRunOptions {
  traced: boolean;
  compiler?: SnippetOptions;
  /** When the run is stopped, as an endless loop must be. */
  timeoutMs?: number;
}

const NODE_FRAME = /\n\s+at (?:.*\()?(?:async )?node:[^\s)]*\)?/g;
let realmScript: Promise<string> | undefined;

async function bundleRealm(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('./realm.ts', import.meta.url))],
    bundle: true,
    platform: 'node',
    target: 'es2022',
    banner: { js: '"use strict";' },
    footer: { js: `//# sourceURL=${RUNTIME_NAME}` },
    write: false,
  });
  return outputFiles[0]!.text;
}

/** Runs a snippet in a fresh thread, through the code that the site uses. */
export async function runInNode(text: string, options: NodeRunOptions): Promise<NodeRun> {
  const compiled = await compile(transform, text, options.compiler ?? DEFAULT_OPTIONS);
  if (!compiled.ok) throw new Error(`The snippet does not compile: ${compiled.errors[0]?.message}`);
  const program = options.traced ? instrument(text, compiled) : undefined;
  const locate = program
    ? createTracedLocator(program, compiled.mappings)
    : createLocator(compiled.mappings);
  const recording = new Recording((printed) =>
    mapStacks((program ? unmark(printed, program.name) : printed).replace(NODE_FRAME, ''), locate),
  );

  const workerData: RealmJob = { code: program?.code ?? compiled.code, program };
  const worker = new Worker(await (realmScript ??= bundleRealm()), {
    eval: true,
    execArgv: [],
    workerData,
  });
  await new Promise<void>((resolve, reject) => {
    const accept = (event: SandboxEvent): void => {
      if (recording.transcript.closed) return;
      if (!recording.accept(event)) reject(new Error(`Malformed step: ${JSON.stringify(event)}`));
      if (recording.transcript.closed) void worker.terminate();
    };
    const timer = setTimeout(
      () => accept({ type: 'blocked' }),
      options.timeoutMs ?? 4 * BLOCK_LIMIT_MS,
    );
    worker.on('message', accept).on('error', reject);
    worker.on('exit', () => {
      clearTimeout(timer);
      resolve();
    });
  });
  return {
    output: recording.transcript.entries.map((entry) => entry.text),
    steps: recording.steps,
    truncated: recording.truncated,
    thinned: recording.thinned,
    outputAt: (step) => recording.outputAt(step).map((entry) => entry.text),
  };
}
