import type { ReactNode } from 'react';
import { Prose } from '../../translation/Prose.tsx';
import { spansOfNames } from '../../translation/shared/code-spans.ts';
import type { Step } from '../shared/step.ts';
import { expressionOf, sentenceOf, termsOf } from './wording.ts';

/** A step in words, with the learner's names and values kept from a translator. */
export function Sentence({ step }: { step: Step }): ReactNode {
  const { binding, chain, receiver, key, via, result, threw } = step;
  const text = sentenceOf(step);
  const names = [
    expressionOf(step),
    expressionOf({ ...step, operation: 'read' }),
    receiver,
    binding && key,
    via,
    step.package,
    step.runs,
    result,
    threw,
    ...termsOf(step),
    ...chain.map(({ name }) => name),
  ];
  return <Prose text={text} code={spansOfNames(text, names)} />;
}
