import type { ReactNode } from 'react';
import { Prose } from '../../translation/Prose.tsx';
import { spansOfNames } from '../../translation/shared/code-spans.ts';
import type { Step } from '../shared/step.ts';
import { expressionOf, sentenceOf } from './wording.ts';

/** A step in words, with the learner's names and values kept from a translator. */
export function Sentence({ step }: { step: Step }): ReactNode {
  const { resolution, binding, chain, receiver, key, via, result, threw } = step;
  const text = sentenceOf(step);
  const names = [
    expressionOf(step),
    expressionOf({ ...step, operation: 'read' }),
    receiver,
    binding && key,
    binding?.keyword,
    via,
    step.package,
    step.runs,
    result,
    threw,
    resolution?.how === 'trap' ? resolution.trap : undefined,
    ...chain.map(({ name }) => name),
  ];
  return <Prose text={text} code={spansOfNames(text, names)} />;
}
