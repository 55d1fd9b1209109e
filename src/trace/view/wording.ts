/** A step in its language's words: as an expression, as a short label, and in plain sentences. */
import type { Step } from '../shared/step.ts';
import { PYTHON } from './python-wording.ts';
import { TYPESCRIPT } from './typescript-wording.ts';
import type { Label, Vocabulary } from './vocabulary.ts';

const wordsFor = ({ language }: Step): Vocabulary => (language ? PYTHON : TYPESCRIPT);

export const expressionOf = (step: Step): string => wordsFor(step).expression(step);
export const labelOf = (step: Step): Label => wordsFor(step).label(step);
export const sentenceOf = (step: Step): string => wordsFor(step).sentence(step);
export const termsOf = (step: Step): (string | undefined)[] => wordsFor(step).terms(step);

/** What follows the expression in the list. */
export function outcomeOf({ language, operation, result, threw, refused }: Step): string {
  if (refused) return 'refused';
  if (threw !== undefined) return `${language ? 'raises' : 'throws'} ${threw}`;
  if (result === undefined) return '';
  return `${operation === 'write' || operation === 'define' ? '=' : '→'} ${result}`;
}
