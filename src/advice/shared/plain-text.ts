import type { Advice } from './types.ts';

/** A message and its advice, for places that cannot mark code: a hover, or a screen reader. */
export function withAdvice(message: string, advice: Advice | undefined, between = '\n'): string {
  return advice ? message + between + advice.text.replaceAll('`', '') : message;
}
