import { parentPort, workerData } from 'node:worker_threads';
import type { Compiled } from '../../../../compiler/shared/compile.ts';
import { COMPILED_NAME } from '../../../../snippet/position.ts';
import { createLocator } from '../../../../compiler/shared/source-map.ts';
import { mapStacks } from '../../../../compiler/shared/stack.ts';
import { giveUp } from './give-up.ts';
import { imitateSandbox } from './realm.ts';
import type { Run } from './types.ts';

/** Frames of Node's module loader and timers, which a logged error would otherwise show. */
const NODE_FRAME = /\n\s+at .*\bnode:.*:\d+:\d+\)?/g;

const { code, mappings } = workerData as Compiled;
const lines = imitateSandbox();
let evaluated = false;

function finish(raised?: string): void {
  const locate = createLocator(mappings);
  const entries = Object.values(lines).map((text) =>
    mapStacks(text.replace(NODE_FRAME, ''), locate),
  );
  parentPort?.postMessage({ output: entries.join('\n'), raised } satisfies Run);
  process.exit();
}

function finishWithError(error: unknown): void {
  const isError = error instanceof Error;
  lines.push(`Uncaught ${isError ? `${error.name}: ${error.message}` : String(error)}`);
  finish(isError ? error.name : typeof error);
}

process.on('uncaughtException', finishWithError);
process.on('unhandledRejection', finishWithError);
// The event loop has drained, so no timer is pending.
process.on('beforeExit', () => {
  if (evaluated) finish();
  else giveUp('awaits a promise that never settles.');
});

const source = `${code}\n//# sourceURL=${COMPILED_NAME}`;
import(`data:text/javascript;base64,${Buffer.from(source).toString('base64')}`).then(() => {
  evaluated = true;
}, finishWithError);
