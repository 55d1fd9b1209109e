import type { Step } from '../shared/step.ts';

/** Python's descriptors take the tone of accessors, and its hooks that of traps. */
type Tone = 'value' | 'accessor' | 'trap' | 'missing' | 'shared' | 'plain';

export interface Label {
  text: string;
  tone: Tone;
}

/** How one language puts a step into words. */
export interface Vocabulary {
  expression(step: Step): string;
  label(step: Step): Label;
  sentence(step: Step): string;
  /** The language's own terms in the label and the sentence, which a translator must keep. */
  terms(step: Step): (string | undefined)[];
}

/** How a step came out, as the last clause of its sentence. */
export function endingOf(
  { operation, result, threw, refused }: Step,
  threwAs: string,
): string | undefined {
  if (refused) return 'it was refused';
  if (threw !== undefined) return `${threwAs} ${threw}`;
  if (result === undefined) return undefined;
  if (operation === 'write') return `the value given was ${result}`;
  return operation === 'define' ? `it is now ${result}` : `the result was ${result}`;
}

/** Joins what was done, what it found and how it came out. */
export function lookupSentence(step: Step, action: string, found?: string, end?: string): string {
  if (!found) return `${action}${end ? `: ${step.threw ? 'it ' : ''}${end}` : ''}.`;
  return `${action} ${found}${end ? `, and ${end}` : ''}.`;
}
