/** Every message between the page, the frame and a worker. Only workers run untrusted code. */
import * as v from 'valibot';
import { CONSOLE_LEVELS, MEMBER_KINDS } from '../../inspect/shared/entry.ts';
import type { JobPackages } from '../../packages/shared/modules.ts';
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

const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
// The margin leaves room for the note on a text that was cut.
const text = v.pipe(v.string(), v.maxLength(MAX_ENTRY_CHARACTERS + 100));

const member = v.object({
  key: v.string(),
  kind: v.picklist(MEMBER_KINDS),
  enumerable: v.boolean(),
  node: index,
});

const valueNode = v.object({
  preview: v.string(),
  members: v.optional(v.array(member)),
  truncated: v.optional(v.boolean()),
});

const entry = v.object({
  level: v.picklist(CONSOLE_LEVELS),
  text,
  depth: index,
  snapshot: v.optional(v.object({ roots: v.array(index), nodes: v.array(valueNode) })),
  style: v.optional(v.picklist(['table', 'group'])),
  site: v.optional(v.object({ line: index, column: index })),
  continued: v.optional(v.boolean()),
});

const outcome = v.union([
  v.object({ result: v.literal('pass') }),
  v.object({
    result: v.literal('fail'),
    message: text,
    place: v.optional(v.object({ id: text, values: v.array(text) })),
  }),
]);

/** Worker to page. */
const workerEvent = v.variant('type', [
  // The job has arrived; the time limit counts from here.
  v.object({ type: v.literal('started') }),
  v.object({ type: v.literal('pong') }),
  v.object({ type: v.literal('entry'), entry }),
  v.object({ type: v.literal('amend'), index, entry }),
  // More text for an entry whose line had not ended.
  v.object({ type: v.literal('append'), index, text }),
  v.object({ type: v.literal('clear') }),
  v.object({ type: v.literal('check'), index, outcome }),
  // The tracer validates its own messages, so that ordinary runs need not load their schema.
  v.object({ type: v.literal('trace'), message: v.unknown() }),
  // The module's last statement has run. Timers may be pending.
  v.object({ type: v.literal('evaluated') }),
  // The module has finished and no timer is pending. `busy` takes that back.
  v.object({ type: v.literal('idle') }),
  v.object({ type: v.literal('busy') }),
  // Each of these ends the run.
  // `name` is the error's, or the type of a value without one. A lesson's `raises` is held to it.
  v.object({ type: v.literal('uncaught'), text, name: v.optional(text) }),
  v.object({ type: v.literal('stalled') }),
  v.object({ type: v.literal('flooded') }),
]);

export type WorkerEvent = v.InferOutput<typeof workerEvent>;

/** Anything but a well-formed event gives `undefined`. */
export function parseWorkerEvent(data: unknown): WorkerEvent | undefined {
  const parsed = v.safeParse(workerEvent, data, { abortEarly: true });
  return parsed.success ? parsed.output : undefined;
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
