/** WebKit ignores `//# sourceURL`, so its stacks hold addresses where other engines' hold names. */

import { each, list, push, replaceAll } from './shared/primordials.ts';

const scripts = list<{ address: string; name: string }>();

export function nameScript(address: string, name: string): void {
  push(scripts, { address, name });
}

export function withScriptNames(text: string): string {
  let named = text;
  each(scripts, ({ address, name }) => (named = replaceAll(named, address, name)));
  return named;
}
