import type { Range } from '../../snippet/position.ts';
import {
  hasOwn,
  isObject,
  mapList,
  NativeString,
  toArray,
} from '../../inspect/shared/primordials.ts';
import type { Site } from '../shared/program.ts';
import type { Operation, Step } from '../shared/step.ts';
import { identify } from './names.ts';
import { viewOf } from './objects.ts';
import { Observation } from './observation.ts';
import { keyText, preview } from './preview.ts';
import { linksOf, resolve, type Lookup } from './resolve.ts';
import { stack, type Entry } from './stack.ts';

export const NO_KEY = Symbol('no key');

export interface Subject {
  operation: Operation;
  /** The trap that this operation would fire. */
  trap: string;
  range: Range;
  via: string | undefined;
  receiver: unknown;
  key: unknown;
}

/** `code` is the package whose trap or accessor is starting, with no written access to ask for it. */
type ImplicitSubject = Subject & { code: string | undefined };

/** What a built-in such as `push` sets off in a package folds under the call of that built-in. */
function packageOf(subject: Subject | ImplicitSubject): string | undefined {
  const { top } = stack;
  if (top.package !== undefined || !hasOwn(subject, 'code')) return top.package;
  const inStep = top.running && !top.isFrame && !top.mark && top.observation?.wanted;
  return inStep ? (subject as ImplicitSubject).code : undefined;
}

function toKey(key: unknown): PropertyKey | undefined {
  if (key === NO_KEY || isObject(key)) return undefined;
  return typeof key === 'symbol' ? key : NativeString(key);
}

function resolvePrivate({ get, set }: NonNullable<Site['privateMember']>, trap: string): Lookup {
  const ran = trap === 'get' ? get : trap === 'set' && set;
  const resolution: Step['resolution'] =
    get || set ? { how: 'accessor', at: 0, ran } : { how: 'value', at: 0 };
  return { resolution, value: undefined, routine: false };
}

/** A trap that does its own operation on its own target has forwarded it. */
export function noteForwarding(trap: string, target: unknown, key: unknown): void {
  let entry: Entry | undefined = stack.top;
  while (entry && !entry.firing) entry = entry.below;
  const firing = entry?.firing;
  if (
    !firing ||
    firing.name !== trap ||
    firing.target !== target ||
    toKey(firing.key) !== toKey(key)
  )
    return;
  const { resolution } = firing.observation.step;
  if (resolution?.how !== 'trap' || resolution.forwarded) return;
  resolution.forwarded = true;
  firing.observation.publish();
}

/** Looks at an operation that is about to happen. `from` is the first link searched, or -1 if unknown. */
export function observe(
  subject: Subject | ImplicitSubject,
  privateMember?: Site['privateMember'],
  from = 0,
): Observation {
  const { operation, trap, range, via, receiver } = subject;
  const key = toKey(subject.key);
  const links = linksOf(receiver);
  let lookup: Lookup | undefined;
  if (privateMember) lookup = isObject(receiver) ? resolvePrivate(privateMember, trap) : undefined;
  else if (key !== undefined && from !== -1) lookup = resolve(receiver, links, key, trap, from);

  const routine = via === undefined && lookup?.routine === true;
  const observation = new Observation(stack.top, {
    operation,
    range,
    package: packageOf(subject),
    via,
    resolution: lookup?.resolution,
    chain: [],
    routine,
  });
  observation.links = links;
  observation.from = from;
  observation.trap = privateMember ? '' : trap;
  observation.key = key;
  observation.value = lookup?.value;
  if (!privateMember && operation !== 'trap') noteForwarding(trap, receiver, subject.key);
  if (!observation.wanted) return observation;

  const { step } = observation;
  step.receiver = isObject(receiver) ? identify(receiver).name : preview(receiver);
  if (subject.key !== NO_KEY) step.key = key === undefined ? preview(subject.key) : keyText(key);
  step.chain = toArray(
    mapList(links, (link) => viewOf(link, privateMember ? undefined : key, trap)),
  );
  return observation;
}
