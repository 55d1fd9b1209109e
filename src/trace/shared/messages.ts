/** What the tracing worker tells the page, inside the sandbox's `trace` event. */
import * as z from 'zod/mini';
import {
  HOOKS,
  KEYWORDS,
  LOSSES,
  MAX_PACKAGE_STEPS,
  MAX_STEPS,
  type Resolution,
  type Step,
} from './step.ts';

export type TraceMessage =
  /** Sent when a step begins, and again whenever more is known of it. */
  | { type: 'step'; index: number; step: Step; finished: boolean }
  /** An object has a better name, which holds for the earlier steps too. */
  | { type: 'renamed'; id: number; name: string }
  | { type: 'thinned' }
  | { type: 'truncated' };

const count = z.int().check(z.nonnegative());
const text = z.string().check(z.maxLength(1000));
const position = z.object({ line: count, column: count });
const range = z.object({ start: position, end: position });

const object = {
  id: count,
  name: text,
  members: z
    .array(z.object({ key: text, kind: z.enum(['value', 'accessor']), preview: text }))
    .check(z.maxLength(20)),
  more: count,
  role: z.optional(z.enum(['instance', 'class', 'metaclass'])),
};

const endings = [
  z.object({ how: z.literal('value'), at: count }),
  z.object({ how: z.literal('descriptor'), at: count, type: text, data: z.boolean() }),
  z.object({ how: z.literal('created'), hides: z.optional(count) }),
  z.object({ how: z.literal('missing') }),
] as const;

const resolution = z.discriminatedUnion('how', [
  ...endings,
  z.object({ how: z.literal('accessor'), at: count, ran: z.boolean() }),
  z.object({ how: z.literal('trap'), at: count, trap: text, forwarded: z.boolean() }),
  z.object({
    how: z.literal('hook'),
    at: count,
    hook: z.enum(HOOKS),
    forwarded: z.boolean(),
    found: z.optional(z.discriminatedUnion('how', endings)),
  }),
]);

const passedOver = z.object({ at: count, why: z.enum(LOSSES), type: z.optional(text) });

const step = z.object({
  language: z.optional(z.literal('python')),
  operation: z.enum([
    'read',
    'write',
    'delete',
    'in',
    'call',
    'define',
    'trap',
    'reflect',
    'variable',
  ]),
  parent: z.optional(count),
  range,
  package: z.optional(text),
  runs: z.optional(text),
  abridged: z.optional(z.boolean()),
  via: z.optional(text),
  receiver: z.optional(text),
  key: z.optional(text),
  result: z.optional(text),
  threw: z.optional(text),
  refused: z.optional(z.boolean()),
  resolution: z.optional(resolution),
  passedOver: z.optional(z.array(passedOver).check(z.maxLength(100))),
  chain: z
    .array(z.object({ ...object, handler: z.optional(z.object(object)) }))
    .check(z.maxLength(100)),
  binding: z.optional(
    z.object({
      id: count,
      instance: count,
      keyword: z.enum(KEYWORDS),
      declaredAt: range,
      closures: count,
    }),
  ),
  routine: z.boolean(),
});

const message = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('step'),
    index: count.check(z.lt(MAX_STEPS + MAX_PACKAGE_STEPS)),
    step,
    finished: z.boolean(),
  }),
  z.object({ type: z.literal('renamed'), id: count, name: text }),
  z.object({ type: z.literal('thinned') }),
  z.object({ type: z.literal('truncated') }),
]);

function linksOf(resolution: Resolution | undefined): number[] {
  if (!resolution || resolution.how === 'missing') return [];
  if (resolution.how === 'created') return [resolution.hides ?? -1];
  return [resolution.at, ...linksOf(resolution.how === 'hook' ? resolution.found : undefined)];
}

/** Anything malformed, or with an index that points nowhere, gives `undefined`. */
export function parseTraceMessage(data: unknown): TraceMessage | undefined {
  const parsed: TraceMessage | undefined = message.safeParse(data).data;
  if (parsed?.type !== 'step') return parsed;
  const { index, step } = parsed;
  const links = [...linksOf(step.resolution), ...(step.passedOver ?? []).map(({ at }) => at)];
  return (step.parent ?? -1) < index && links.every((at) => at < step.chain.length)
    ? parsed
    : undefined;
}
