import type { Range } from '../../snippet/position.ts';
import {
  bare,
  isObject,
  list,
  mapList,
  NativeString,
  toArray,
  type List,
} from '../../inspect/shared/primordials.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import type { Site } from '../shared/program.ts';
import type { Operation, Step } from '../shared/step.ts';
import { wants, write } from './journal.ts';
import { identify, viewOf } from './objects.ts';
import { keyText, preview, previewThrown } from './preview.ts';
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

/** One step, while it is happening. */
export class Observation {
  readonly step: Step;
  links: List<object> = list();
  trap = '';
  /** Undefined if there is none, or if only running the snippet's code could convert it. */
  key: PropertyKey | undefined = undefined;
  /** What the lookup found, or what its getter or trap returned. */
  value: unknown = undefined;
  /** True until a getter, setter or trap has answered, or the lookup is known to be over. */
  unanswered = true;
  /** The result to show if it succeeds, where that is not the expression's value. */
  outcome: string | undefined = undefined;
  /** Where in the stack it began. */
  readonly #base: Entry = stack.top;
  readonly #wanted: boolean;
  #index: number | undefined = undefined;
  #finished = false;

  constructor(step: Step) {
    this.step = bare(step);
    this.#wanted = wants(step.range, step.routine);
  }

  get wanted(): boolean {
    return this.#wanted;
  }

  get published(): boolean {
    return this.#index !== undefined;
  }

  /** True if a getter or setter is about to run. */
  get expectsAccessor(): boolean {
    const { resolution } = this.step;
    return this.unanswered && resolution?.how === 'accessor' && resolution.ran;
  }

  /** True if the lookup is sure to succeed and to run no code. */
  get isPlain(): boolean {
    const { resolution } = this.step;
    if (!resolution || this.expectsAccessor) return false;
    if (this.trap === '') return resolution.how === 'value';
    const last = resolution.how === 'value' ? resolution.at : this.links.length - 1;
    for (let at = 0; at <= last; at++) if (proxyDetails(this.links[at])) return false;
    return true;
  }

  /** Gives the step its place in the list, or sends what has changed. */
  publish(): void {
    if (!this.#wanted) return;
    if (this.#index === undefined) this.step.parent = this.#findParent();
    this.#index = write(this.#index, this.step, this.#finished);
  }

  finish(result: unknown): void {
    if (this.#finished || !this.#wanted) return;
    this.#finished = true;
    const { step, outcome } = this;
    // `Reflect.set` and `Reflect.defineProperty` refuse by returning false.
    const refused = outcome !== undefined && result === false;
    if (refused) step.refused = true;
    if (refused && step.resolution?.how === 'created') step.resolution = undefined;
    step.result = outcome ?? preview(result);
    this.publish();
  }

  fail(thrown: unknown): void {
    if (this.#finished) return;
    this.#finished = true;
    this.step.threw = previewThrown(thrown);
    if (this.step.resolution?.how === 'created') this.step.resolution = undefined;
    this.publish();
  }

  #findParent(): number | undefined {
    for (let entry: Entry | undefined = this.#base; entry; entry = entry.below) {
      const outer = entry.running ? entry.observation : undefined;
      if (!outer || outer === this || outer.#finished || !outer.#wanted) continue;
      if (!outer.published) outer.publish();
      return outer.#index;
    }
    return undefined;
  }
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
export function noteForwarding(trap: string, target: unknown, key: PropertyKey | undefined): void {
  let entry: Entry | undefined = stack.top;
  while (entry && !entry.firing) entry = entry.below;
  const firing = entry?.firing;
  if (!firing || firing.name !== trap || firing.target !== target || toKey(firing.key) !== key)
    return;
  const { resolution } = firing.observation.step;
  if (resolution?.how !== 'trap' || resolution.forwarded) return;
  resolution.forwarded = true;
  firing.observation.publish();
}

/** Looks at an operation that is about to happen. `from` is the first link searched, or -1 if unknown. */
export function observe(
  subject: Subject,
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
  const observation = new Observation({
    operation,
    range,
    via,
    resolution: lookup?.resolution,
    chain: [],
    routine,
  });
  observation.links = links;
  observation.trap = privateMember ? '' : trap;
  observation.key = key;
  observation.value = lookup?.value;
  if (!privateMember && operation !== 'trap') noteForwarding(trap, receiver, key);
  if (!observation.wanted) return observation;

  const { step } = observation;
  step.receiver = isObject(receiver) ? identify(receiver).name : preview(receiver);
  if (subject.key !== NO_KEY) step.key = key === undefined ? preview(subject.key) : keyText(key);
  step.chain = toArray(
    mapList(links, (link) => viewOf(link, privateMember ? undefined : key, trap)),
  );
  return observation;
}
