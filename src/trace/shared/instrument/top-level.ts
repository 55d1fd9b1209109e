import type { Original } from './original.ts';
import type { Node } from './tree.ts';

const SCOPES = /^(?:BlockStatement|StaticBlock|For\w*Statement|SwitchCase|TSModuleBlock)$/;

/** One file of several is compiled to a function, so only the source can tell its top level. */
export function isTopLevel(original: Pick<Original, 'around'>, declared: Node): boolean {
  const parent = original.around(declared);
  if (parent.type === 'Program') return true;
  return parent !== declared && !SCOPES.test(parent.type) && isTopLevel(original, parent);
}
