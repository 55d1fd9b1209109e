/** Every message between the page, the frame and a worker. Only workers run untrusted code. */
import * as z from 'zod/mini';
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

const index = z.int().check(z.nonnegative());
// The margin leaves room for the note on a text that was cut.
const text = z.string().check(z.maxLength(MAX_ENTRY_CHARACTERS + 100));

const member = z.object({
  key: z.string(),
  kind: z.enum(MEMBER_KINDS),
  enumerable: z.boolean(),
  node: index,
});

const valueNode = z.object({
  preview: z.string(),
  members: z.optional(z.array(member)),
  truncated: z.optional(z.boolean()),
});

const entry = z.object({
  level: z.enum(CONSOLE_LEVELS),
  text,
  depth: index,
  snapshot: z.optional(z.object({ roots: z.array(index), nodes: z.array(valueNode) })),
  style: z.optional(z.enum(['table', 'group'])),
  site: z.optional(z.object({ line: index, column: index })),
  continued: z.optional(z.boolean()),
});

const outcome = z.union([
  z.object({ result: z.literal('pass') }),
  z.object({
    result: z.literal('fail'),
    message: text,
    place: z.optional(z.object({ id: text, values: z.array(text) })),
  }),
]);

/** Worker to page. */
const workerEvent = z.discriminatedUnion('type', [
  // The job has arrived; the time limit counts from here.
  z.object({ type: z.literal('started') }),
  z.object({ type: z.literal('pong') }),
  z.object({ type: z.literal('entry'), entry }),
  z.object({ type: z.literal('amend'), index, entry }),
  // More text for an entry whose line had not ended.
  z.object({ type: z.literal('append'), index, text }),
  z.object({ type: z.literal('clear') }),
  z.object({ type: z.literal('check'), index, outcome }),
  // The tracer validates its own messages, so that ordinary runs need not load their schema.
  z.object({ type: z.literal('trace'), message: z.unknown() }),
  // The module's last statement has run. Timers may be pending.
  z.object({ type: z.literal('evaluated') }),
  // The module has finished and no timer is pending. `busy` takes that back.
  z.object({ type: z.literal('idle') }),
  z.object({ type: z.literal('busy') }),
  // Each of these ends the run.
  // `name` is the error's, or the type of a value without one. A lesson's `raises` is held to it.
  z.object({ type: z.literal('uncaught'), text, name: z.optional(text) }),
  z.object({ type: z.literal('stalled') }),
  z.object({ type: z.literal('flooded') }),
]);

export type WorkerEvent = z.infer<typeof workerEvent>;

/** Anything but a well-formed event gives `undefined`. */
export function parseWorkerEvent(data: unknown): WorkerEvent | undefined {
  return workerEvent.safeParse(data).data;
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
