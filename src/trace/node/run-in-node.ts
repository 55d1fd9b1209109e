import { transform } from 'esbuild';
import { compile, type Compiled } from '../../compiler/shared/compile.ts';
import { DEFAULT_OPTIONS, type SnippetOptions } from '../../snippet/snippet.ts';
import { packagesFor, rewritePrinted, runSnippet } from '../../typescript/node/run.ts';
import { runJob } from '../../typescript/node/thread.ts';
import { instrumentWithPackages } from '../shared/instrument/with-packages.ts';
import { traceJob } from '../shared/job.ts';
import { createTracedLocator } from '../shared/locate.ts';
import { Recording } from '../shared/recording.ts';
import type { Step } from '../shared/step.ts';
import { unmark } from '../shared/unmark.ts';

export interface NodeRun {
  /** An uncaught error is the last entry. */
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

const textsOf = (entries: readonly { text: string }[]): string[] => entries.map(({ text }) => text);

async function record(text: string, compiled: Compiled, timeoutMs?: number): Promise<Recording> {
  const packages = await packagesFor(compiled.code);
  const traced = instrumentWithPackages(text, compiled, packages?.modules ?? []);
  const { program } = traced;
  const locate = createTracedLocator(program, compiled.mappings);
  const recording = new Recording((printed) =>
    rewritePrinted(unmark(printed, program.name), text, locate),
  );
  await runJob(
    traceJob(traced, { script: compiled.script, packages }),
    (event) => {
      if (!recording.accept(event)) recording.accept({ type: 'invalid' });
      return recording.transcript.closed ? 'enough' : 'more';
    },
    timeoutMs,
  );
  return recording;
}

/** Runs a snippet in a fresh thread, through the code that the site uses. */
export async function runInNode(text: string, options: NodeRunOptions): Promise<NodeRun> {
  const compiled = await compile(transform, text, options.compiler ?? DEFAULT_OPTIONS);
  if (!compiled.ok) throw new Error(`The snippet does not compile: ${compiled.errors[0]?.message}`);
  if (!options.traced) {
    const output = textsOf(
      (await runSnippet(text, compiled, options.timeoutMs)).transcript.entries,
    );
    return { output, steps: [], truncated: false, thinned: false, outputAt: () => output };
  }
  const { transcript, steps, truncated, thinned, outputAt } = await record(
    text,
    compiled,
    options.timeoutMs,
  );
  return {
    output: textsOf(transcript.entries),
    steps,
    truncated,
    thinned,
    outputAt: (step) => textsOf(outputAt(step)),
  };
}
