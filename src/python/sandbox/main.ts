/** The Python worker. It starts its interpreter while it is still the spare. */
import type { PyodideAPI } from 'pyodide';
import { awaitJob, type Send } from '../../sandbox/sandbox/channel.ts';
import { clip, createSink } from '../../sandbox/sandbox/sink.ts';
import type { Job } from '../../sandbox/shared/protocol.ts';
import { findRunMain, readFailure } from '../shared/interpreter.ts';
import type { StartupData } from '../shared/startup-data.ts';
import { loadTracer } from '../shared/tracer.ts';
import { prepare, restore } from './boot.ts';
import { describeFatal } from './fatal.ts';
import { LineWriter } from './lines.ts';
import { programLineFinder } from './program-line.ts';

async function start(startupData: StartupData): Promise<PyodideAPI> {
  const prepared = startupData.prepared ?? (await prepare(startupData));
  // The frame hears one message from a worker, so this also keeps the program from sending any.
  postMessage(startupData.prepared ? null : { ...startupData, prepared });
  return restore(startupData, prepared);
}

async function run(python: PyodideAPI, job: Job, send: Send): Promise<void> {
  const sink = createSink(send);
  const findLine = programLineFinder(python);
  const stdout = new LineWriter(sink, 'log', findLine);
  const stderr = new LineWriter(sink, 'error', findLine);
  let dump: string | undefined;
  const into = (lines: LineWriter): { write(bytes: Uint8Array): number } => ({
    write(bytes) {
      // Finding the line may grow Python's memory, which empties this view of it.
      const { length } = bytes;
      if (dump === undefined) lines.write(bytes);
      else dump += new TextDecoder().decode(bytes);
      return length;
    },
  });
  python.setStdout(into(stdout));
  python.setStderr(into(stderr));
  python.setStdin({ stdin: () => null });
  // A dying Pyodide says so here, and then dumps its frames among the program's output.
  console.error = (message: unknown): void => {
    if (String(message).startsWith('Pyodide has suffered a fatal error')) dump = '';
  };

  const runMain = findRunMain(python);
  const instrument =
    job.type === 'trace'
      ? loadTracer(python, (message) => send({ type: 'trace', message }))
      : undefined;
  send({ type: 'started' });
  const report = await new Promise<string | undefined>((resolve, reject) => {
    // A promising call never settles if the engine dies.
    (python as unknown as { _api: { on_fatal: unknown } })._api.on_fatal = reject;
    // Stack switching, where the browser has it, lets `asyncio.run` and `time.sleep` wait.
    if ('Suspending' in WebAssembly)
      runMain.callPromising(job.code, instrument).then(resolve, reject);
    else resolve(runMain(job.code, instrument));
  }).then(
    (result) => readFailure(result)?.report,
    (error: unknown) => describeFatal(error, dump ?? ''),
  );
  stdout.close();
  stderr.close();
  send(report === undefined ? { type: 'idle' } : { type: 'uncaught', text: clip(report) });
}

const interpreter = new Promise<PyodideAPI>((resolve) => {
  addEventListener('message', ({ data }) => resolve(start(data as StartupData)), { once: true });
});

awaitJob((job, send) => {
  interpreter.then(
    (python) => run(python, job, send),
    (error: unknown) => send({ type: 'uncaught', text: clip(`Python could not start: ${error}`) }),
  );
});
