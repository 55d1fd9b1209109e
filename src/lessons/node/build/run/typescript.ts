import { cached, digest } from '../cache.ts';
import type { Run } from './types.ts';
import { bundleWorker, createQueue, DEADLINE_MS, nextMessage, startWorker } from './workers.ts';
import type { Compiled } from '../../../../compiler/shared/compile.ts';

const enqueue = createQueue();
let runner: Promise<{ script: string; version: string }> | undefined;

/** Runs compiled TypeScript in a thread of its own, with the sandbox's console. */
export async function runTypeScript(compiled: Compiled, deadlineMs = DEADLINE_MS): Promise<Run> {
  const { script, version } = await (runner ??= loadRunner());
  return cached([version, compiled.code, compiled.mappings], () =>
    enqueue(async () => {
      const worker = startWorker(script, compiled);
      try {
        return await nextMessage<Run>(worker, deadlineMs);
      } finally {
        await worker.terminate();
      }
    }),
  );
}

async function loadRunner(): Promise<{ script: string; version: string }> {
  const script = await bundleWorker('typescript-worker.ts');
  return { script, version: digest([process.version, script]) };
}
