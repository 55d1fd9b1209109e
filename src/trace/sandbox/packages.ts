/** Where the user's code ends and a package's begins. */
import { isObject } from '../../inspect/shared/primordials.ts';
import { identify } from './names.ts';
import { Observation } from './observation.ts';
import { keyText } from './preview.ts';
import { stack, type Entry } from './stack.ts';

const MAX_EFFORT = 2000;

/** A plain call is no step until it turns out that a package's steps need one to fold under. */
function observeCall(entry: Entry): Observation {
  const { range, via, key } = entry.site!;
  const callee = key ?? (isObject(entry.value) ? identify(entry.value).name : '(anonymous)');
  const call = new Observation(entry, {
    operation: 'call',
    range: range!,
    via: via === 'new' ? via : undefined,
    key: keyText(callee),
    chain: [],
    routine: false,
  });
  call.unanswered = false;
  return call;
}

/** A function of this package is starting. */
export function enterPackage(name: string): void {
  const { top } = stack;
  if (top.package !== undefined || !top.running) return;
  if (top.site?.kind === 'call') top.observation ??= observeCall(top);
  if (top.site || top.firing) Observation.anchorAt(top)?.noteRunning(name);
}

/** A listed step says whether its trap forwarded, and only watching the trap can tell. */
function mayYetForward(frame: Entry): boolean {
  for (let entry = frame.below; entry; entry = entry.below) {
    const { firing } = entry;
    if (firing) {
      return firing.observation.wanted && (entry === frame.below || firing.effort++ < MAX_EFFORT);
    }
    if (entry.package === undefined) break;
  }
  return false;
}

/**
 * Call this before an operation in a package. Once nothing more would be recorded, the rest of the
 * function and all that it calls in packages go unwatched, which keeps a long computation quick.
 */
export function muteIfIdle(): void {
  const { top } = stack;
  if (top.muted || !top.isFrame || top.package === undefined) return;
  const anchor = Observation.anchorAt(top);
  top.muted = (!anchor || anchor.step.abridged === true) && !mayYetForward(top);
}
