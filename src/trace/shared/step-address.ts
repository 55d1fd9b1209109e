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

/** What `?trace=` asks for: a language's trace, and perhaps one of its steps. */
export interface TraceAddress {
  language: 'typescript' | 'python';
  step?: StepAddress;
}

/** `read.alpha.2` is a step of the TypeScript, and `python.read.alpha.2` one of the Python. */
export function parseTraceAddress(text: string): TraceAddress {
  const prefix = /^python(?:\.|$)/.exec(text)?.[0];
  const step = parseStepAddress(text.slice(prefix?.length));
  return { language: prefix ? 'python' : 'typescript', step };
}

export function findStep(
  steps: readonly Step[],
  { operation, key, occurrence }: StepAddress,
): number | undefined {
  return steps.flatMap((step, index) =>
    step.operation === operation && step.key === key && step.package === undefined ? [index] : [],
  )[occurrence - 1];
}
