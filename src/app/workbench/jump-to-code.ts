import type { Position } from '../../snippet/position.ts';

export const JUMP_TO_CODE = 'dunderland:jump-to-code';

/** Asks the workbench to show a place in the TypeScript, from outside the workbench. */
export function jumpToCode(position: Position): void {
  document.dispatchEvent(new CustomEvent(JUMP_TO_CODE, { detail: position }));
}
