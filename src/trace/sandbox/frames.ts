/** Functions starting, suspending, throwing and ending. */
import { each, type List } from '../../inspect/shared/primordials.ts';
import type { Site } from '../shared/program.ts';
import { answered, startWrite } from './access.ts';
import { observeAccessor } from './implicit.ts';
import { enterPackage } from './packages.ts';
import { ground, popEntry, pushEntry, stack, type Entry } from './stack.ts';
import { endTargetIfWritten } from './writes.ts';

export function enter(site: Site, self: unknown, fields: List<Site>): Entry {
  const { top } = stack;
  const expected = top.running && !top.firing && top.observation?.expectsAccessor === true;
  const implicit = !expected && site.accessor && !top.muted;
  const observation = implicit ? observeAccessor(site, self, fields) : undefined;
  if (site.package !== undefined && !site.topLevel) enterPackage(site.package);
  const frame = pushEntry();
  frame.isFrame = true;
  frame.package = site.package;
  frame.muted = site.package !== undefined && (top.muted || site.topLevel === true);
  frame.observation = observation;
  frame.running = true;
  if (expected) {
    top.observation!.unanswered = false;
    if (!top.observation!.published) top.observation!.publish();
    frame.serves = top;
  }
  return frame;
}

/** Takes the function's part of the stack away until it resumes. */
export function pause(frame: Entry): void {
  if (frame.suspended) return;
  frame.suspended = stack.top;
  popEntry(frame);
}

export function resume(frame: Entry): void {
  if (!frame.suspended) return;
  frame.below = stack.top;
  stack.top = frame.suspended;
  frame.suspended = undefined;
}

/** The function is between statements, so nothing of its own is in progress. */
export function settle(frame: Entry): void {
  resume(frame);
  stack.top = frame;
}

/** Fails every operation that the throw has cut short. */
export function unwind(frame: Entry, thrown: unknown): void {
  resume(frame);
  if (stack.top.waiting) endTargetIfWritten();
  // Nothing else was running, so a write that was still waiting is what threw.
  if (stack.top.waiting) startWrite(stack.top);
  for (let entry = stack.top; entry !== frame && entry !== ground; entry = entry.below ?? ground) {
    const { observation, siblings, running } = entry;
    if (siblings) each(siblings, (sibling) => sibling.fail(thrown));
    else if (running || observation?.published) observation?.fail(thrown);
  }
  stack.top = frame;
}

export function leave(frame: Entry): void {
  resume(frame);
  popEntry(frame);
  const { thrown, observation, serves, value } = frame;
  if (thrown) stack.top.waiting = undefined;
  if (thrown) observation?.fail(thrown.value);
  else if (serves) answered(serves, value);
  else observation?.finish(value);
}
