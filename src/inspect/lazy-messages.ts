/** zod writes an error's message in a getter. Without it, a failed `parse` would say nothing. */

import { exec, functionSource, includes, uncurry } from './shared/primordials.ts';

const ErrorPrototype = Error.prototype;
const isPrototypeOf = uncurry(Object.prototype.isPrototypeOf);
/** A getter that serves any property, as MobX's do, would count the read. */
const NAMED_FOR_MESSAGE = /^[^(]*message/i;

let packageCode: ArrayLike<{ code: string }> = [];

export function trustLazyMessages(modules: ArrayLike<{ code: string }>): void {
  packageCode = modules;
}

/** True if a package made `getter` for an error's message. `receiver` must inherit from no proxy. */
export function isLazyMessage(getter: () => unknown, receiver: object): boolean {
  if (packageCode.length === 0 || !isPrototypeOf(ErrorPrototype, receiver)) return false;
  const source = functionSource(getter);
  if (!exec(NAMED_FOR_MESSAGE, source)) return false;
  for (let at = 0; at < packageCode.length; at++) {
    if (includes(packageCode[at]!.code, source)) return true;
  }
  return false;
}
