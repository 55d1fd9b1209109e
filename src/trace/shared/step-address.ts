import type { Operation, Step } from './step.ts';

/**
 * Names a step by what it does, so that a link outlives changes to the numbering:
 * `read.alpha.2` is the second read of `alpha`. Steps inside packages do not count.
 */
export interface StepAddress {
  operation: Operation;
  key: string;
  occurrence: number;
}

const ADDRESS =
  /^(read|write|delete|in|call|define|trap|reflect|variable)\.(.+?)(?:\.([1-9]\d*))?$/;

export function parseStepAddress(text: string): StepAddress | undefined {
  const [, operation, key, occurrence = '1'] = ADDRESS.exec(text) ?? [];
  return key === undefined
    ? undefined
    : { operation: operation as Operation, key, occurrence: Number(occurrence) };
}

export function findStep(
  steps: readonly Step[],
  { operation, key, occurrence }: StepAddress,
): number | undefined {
  return steps.flatMap((step, index) =>
    step.operation === operation && step.key === key && step.package === undefined ? [index] : [],
  )[occurrence - 1];
}
