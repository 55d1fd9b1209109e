/** Every message between the page, the frame and a worker. Only workers run untrusted code. */
import { CONSOLE_LEVELS, MEMBER_KINDS } from '../../inspect/shared/entry.ts';
import type { JobPackages } from '../../packages/shared/modules.ts';
import * as s from '../../validation/shared/schema.ts';
import { MAX_ENTRY_CHARACTERS } from './limits.ts';

/**
 * Page to frame. `spawn` comes with the port on which the new worker talks to the page.
 * Each worker is handed the `startupData`. If there is any, it must answer the frame before it takes
 * a job: with better data for later workers, or with null.
 */
export type FrameCommand =
  | { type: 'load'; script: string; startupData: unknown }
  | { type: 'spawn'; id: number }
  | { type: 'kill'; id: number }
  | { type: 'ping' };

/** How a job's code is to be evaluated. */
export interface Evaluation {
  /** As a classic script, and not as a module. */
  script?: boolean;
  packages?: JobPackages;
}

/** Page to worker. A worker is given one job in its life. */
export type Job = Evaluation &
  (
    | { type: 'run'; code: string }
    | { type: 'check'; code: string; checks: string }
    // For the tracing worker, where `tables` is the rest of its `Program`, or with none for Python's.
    | { type: 'trace'; code: string; tables?: unknown }
  );

export type WorkerCommand = Job | { type: 'ping' };

const index = s.where(s.number, (value) => Number.isSafeInteger(value) && value >= 0);
// The margin leaves room for the note on a text that was cut.
const text = s.where(s.string, ({ length }) => length <= MAX_ENTRY_CHARACTERS + 100);

const member = s.object({
  key: s.string,
  kind: s.oneOf(MEMBER_KINDS),
  enumerable: s.boolean,
  node: index,
});

const valueNode = s.object({
  preview: s.string,
  members: s.optional(s.array(member)),
  truncated: s.optional(s.boolean),
});

const entry = s.object({
  level: s.oneOf(CONSOLE_LEVELS),
  text,
  depth: index,
  snapshot: s.optional(s.object({ roots: s.array(index), nodes: s.array(valueNode) })),
  style: s.optional(s.oneOf(['table', 'group'])),
  site: s.optional(s.object({ line: index, column: index })),
  continued: s.optional(s.boolean),
});

const outcome = s.tagged('result', {
  pass: {},
  fail: { message: text, place: s.optional(s.object({ id: text, values: s.array(text) })) },
});

/** Worker to page. */
const workerEvent = s.tagged('type', {
  // The job has arrived; the time limit counts from here.
  started: {},
  pong: {},
  entry: { entry },
  amend: { index, entry },
  // More text for an entry whose line had not ended.
  append: { index, text },
  clear: {},
  check: { index, outcome },
  // The tracer validates its own messages, so that ordinary runs need not load their schema.
  trace: { message: s.unknown },
  // The module's last statement has run. Timers may be pending.
  evaluated: {},
  // The module has finished and no timer is pending. `busy` takes that back.
  idle: {},
  busy: {},
  // Each of these ends the run.
  // `name` is the error's, or the type of a value without one. A lesson's `raises` is held to it.
  uncaught: { text, name: s.optional(text) },
  stalled: {},
  flooded: {},
});

export type WorkerEvent = s.Infer<typeof workerEvent>;

/** Anything but a well-formed event gives `undefined`. */
export function parseWorkerEvent(data: unknown): WorkerEvent | undefined {
  return s.check(workerEvent, data).data;
}

/** What a worker reports, and what the page finds out by watching it. */
export type SandboxEvent =
  | Exclude<WorkerEvent, { type: 'pong' }>
  | { type: 'blocked' }
  | { type: 'crashed' }
  | { type: 'unstarted' }
  | { type: 'invalid' };

export type Listener = (event: SandboxEvent) => void;

/** Runs a job until it ends or `signal` is aborted. No event follows either. */
export type StartJob = (job: Job, listener: Listener, signal: AbortSignal) => void;
