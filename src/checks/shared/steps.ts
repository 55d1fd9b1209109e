import type { Step } from './types.ts';

/** A comment in the code that says where a step's work goes. */
export interface StepMark {
  step: Step;
  /** From 1. */
  line: number;
  /** Of the comment's `//`, in the whole text. */
  offset: number;
}

const MARK = /^([ \t]*)\/\/ (?:Step (\d+)|Going further):/;

export function findMarks(text: string): StepMark[] {
  const marks: StepMark[] = [];
  let start = 0;
  text.split('\n').forEach((content, index) => {
    const [found, indent = '', number] = MARK.exec(content) ?? [];
    const step = number ? Number(number) : 'further';
    if (found) marks.push({ step, line: index + 1, offset: start + indent.length });
    start += content.length + 1;
  });
  return marks;
}

export function nameOfStep(step: Step): string {
  return step === 'further' ? 'Going further' : `Step ${step}`;
}

/** Whether the lesson's completion waits for a check. */
export function isRequired({ step }: { step?: Step }): boolean {
  return step !== 'further';
}
