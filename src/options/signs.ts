/** Cheap tests that say whether the hints are worth loading. */
import type { Problem } from '../typecheck/shared/types.ts';

/** An implicit `any` of each kind, an untyped `this`, and a field that was never declared. */
const UNTYPED_ERRORS = new Set([7005, 7006, 7008, 7009, 7019, 7031, 7034, 7053, 2683, 2339]);
const MANY = 3;

export function looksUntyped(problems: Problem[]): boolean {
  return problems.filter(({ code }) => UNTYPED_ERRORS.has(code)).length >= MANY;
}

export function hasDecoratorSign(text: string): boolean {
  return text.includes('class') && /(?<!['"\w])@[\w$(]/.test(text);
}
