import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { bundleScript } from '../../sandbox/node/bundle-script.ts';
import { parseWorkerEvent, type Job, type SandboxEvent } from '../../sandbox/shared/protocol.ts';

export const DEADLINE_MS = 20_000;

const ENTRIES = { plain: '../sandbox/main.ts', traced: '../../trace/sandbox/main.ts' };
const scripts: Partial<Record<keyof typeof ENTRIES, Promise<string>>> = {};

/** The script of one of the site's workers, behind the prelude that lets Node run it. */
export function threadScript(kind: keyof typeof ENTRIES): Promise<string> {
  const pathOf = (file: string): string => fileURLToPath(new URL(file, import.meta.url));
  return (scripts[kind] ??= Promise.all([
    bundleScript(pathOf('./prelude.ts'), 'node'),
    bundleScript(pathOf(ENTRIES[kind])),
  ]).then((bundles) => bundles.map(({ script }) => script).join('\n')));
}

/**
 * Gives a job to a fresh thread. It lasts until `accept` returns `'enough'` or the thread has nothing
 * left to do. Unlike on the page, the deadline covers the whole job; passing it is the event `blocked`.
 */
export async function runJob(
  job: Job,
  accept: (event: SandboxEvent) => 'enough' | 'more',
  deadlineMs = DEADLINE_MS,
): Promise<void> {
  const script = await threadScript(job.type === 'trace' ? 'traced' : 'plain');
  const blobFolder = job.packages && (await mkdtemp(join(await realpath(tmpdir()), 'dunderland-')));
  // The parent's loaders and flags are not inherited, so every caller gets the same output.
  const worker = new Worker(script, { eval: true, workerData: { job, blobFolder }, execArgv: [] });
  let over = false;
  let idle = false;
  function emit(event: SandboxEvent): void {
    if (over) return;
    if (event.type === 'idle' || event.type === 'busy') idle = event.type === 'idle';
    over = accept(event) === 'enough' || event.type === 'blocked';
    if (over) void worker.terminate();
  }

  const deadline = setTimeout(() => emit({ type: 'blocked' }), deadlineMs);
  worker.on('message', (data: unknown) => {
    const event = parseWorkerEvent(data) ?? { type: 'invalid' };
    if (event.type !== 'pong') emit(event);
  });
  worker.on('error', () => emit({ type: 'crashed' }));
  await new Promise((resolve) => worker.on('exit', resolve));
  clearTimeout(deadline);
  if (blobFolder) await rm(blobFolder, { recursive: true, force: true });
  if (!idle) emit({ type: 'crashed' });
}
