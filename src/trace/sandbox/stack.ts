/** What the snippet is in the middle of: functions, traps, and operations that have begun. */
import { list, type List } from '../../inspect/shared/primordials.ts';
import { NOWHERE, type Site } from '../shared/program.ts';
import type { Observation } from './observation.ts';

/** Syntax that is at work on a value, and so to blame for any trap or getter that runs. */
export interface Mark {
  site: Site;
  value: unknown;
}

/** A trap that is running. */
export interface Firing {
  name: string;
  target: object;
  key: unknown;
  observation: Observation;
  /** How many of a package's operations have been watched only to see whether the trap forwards. */
  effort: number;
}

export class Entry {
  below: Entry | undefined = undefined;
  /** For a function that is suspended: the top of its own part of the stack. */
  suspended: Entry | undefined = undefined;
  mark: Mark | undefined = undefined;
  /** Accessors that have run under this entry since it was marked. */
  accessorsSeen: List<PropertyKey> | undefined = undefined;
  firing: Firing | undefined = undefined;
  observation: Observation | undefined = undefined;
  /** A write that has been looked at, but that other code may come before: see `writes.ts`. */
  waiting: Observation | undefined = undefined;
  /** Further steps that end with this one. */
  siblings: List<Observation> | undefined = undefined;
  /** False while operands are being evaluated, which are not inside the operation. */
  running = false;
  /** For a getter or setter: the operation that ran it. */
  serves: Entry | undefined = undefined;
  receiver: unknown = undefined;
  /** For a function: the error that is ending it. */
  thrown: { value: unknown } | undefined = undefined;
  viaSuper = false;
  readPrivate: ((receiver: unknown) => unknown) | undefined = undefined;
  key: unknown = undefined;
  /** What is being called, written or returned. */
  value: unknown = undefined;
  /** Undefined once a spread has hidden them. */
  args: List<unknown> | undefined = list();
  /** The package whose code is at work here, if it is not the user's. */
  package: string | undefined = undefined;
  isFrame = false;
  /** For a package's function: nothing in it is watched. See `packages.ts`. */
  muted = false;
  readonly site: Site | undefined;

  constructor(site?: Site) {
    this.site = site;
  }
}

export const ground = new Entry();
export const stack = { top: ground };

export function pushEntry(site?: Site): Entry {
  const entry = new Entry(site);
  entry.below = stack.top;
  entry.package = site ? site.package : stack.top.package;
  return (stack.top = entry);
}

export function popEntry(entry: Entry): void {
  stack.top = entry.below ?? ground;
}

/** The site's newest entry. Anything above it was abandoned, and is dropped. */
export function returnTo(site: Site): Entry | undefined {
  for (let entry: Entry | undefined = stack.top; entry; entry = entry.below) {
    if (entry.site === site) return (stack.top = entry);
  }
  return undefined;
}

export function setMark(site: Site, value: unknown): void {
  stack.top.mark = { site, value };
  stack.top.accessorsSeen = undefined;
}

/** The site to blame for something that the language or a built-in did. */
export function culprit(): Pick<Site, 'via'> & Required<Pick<Site, 'range'>> {
  for (let entry: Entry | undefined = stack.top; entry; entry = entry.below) {
    if (entry.package !== undefined && stack.top.package === undefined) continue;
    const marked = entry.mark?.site;
    if (marked?.range) return { range: marked.range, via: marked.via };
    const range = entry.site?.range;
    if (!range) continue;
    const step = entry.observation?.step;
    const method =
      step?.operation === 'call' && step.receiver !== undefined
        ? `${step.receiver}.${step.key}`
        : undefined;
    return { range, via: step?.via ?? method ?? entry.site!.via };
  }
  return { range: NOWHERE, via: undefined };
}
