import type { Compiled } from '../compiler/shared/compile.ts';
import { createLazyWorker } from '../loading/lazy-worker.ts';
import type { PackageModule } from '../packages/shared/modules.ts';
import type { StartJob } from '../sandbox/shared/protocol.ts';
import { Frame } from '../sandbox/frame.ts';
import { Sandbox } from '../sandbox/sandbox.ts';
import type { instrumentWithPackages } from './shared/instrument/with-packages.ts';
import type { Instrumented } from './shared/program.ts';
import workerScript from './sandbox/main.ts?script';

/** The parts of tracing that need a browser. */
export interface TraceEngine {
  instrument(
    text: string,
    compiled: Compiled,
    modules: PackageModule[],
    signal: AbortSignal,
  ): Promise<Instrumented>;
  start: StartJob;
  warm(): void;
  release(): void;
}

const ask = createLazyWorker<{ instrument: typeof instrumentWithPackages }>({
  name: 'The tracer',
  start: () =>
    new Worker(new URL('./worker/instrument.worker.ts', import.meta.url), { type: 'module' }),
  deadlineMs: 20_000,
});

export function createEngine(): TraceEngine {
  const sandbox = new Sandbox(() => new Frame(workerScript));
  return {
    instrument: (text, compiled, modules, signal) =>
      ask('instrument', (api) => api.instrument(text, compiled, modules), signal),
    start: sandbox.start,
    warm: () => sandbox.warm(),
    release: () => sandbox.release(),
  };
}
