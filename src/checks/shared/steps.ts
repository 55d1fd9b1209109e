import type { Position } from '../../snippet/position.ts';
import type { Step } from './types.ts';

/** A comment in the code that says where a step's work goes. */
export interface StepMark extends Position {
  step: Step;
}

const MARK = /^([ \t]*)\/\/ (?:Step (\d+)|Going further):/;

export function findMarks(text: string): StepMark[] {
  return text.split('\n').flatMap((content, index): StepMark[] => {
    const [found, indent = '', number] = MARK.exec(content) ?? [];
    const step = number ? Number(number) : 'further';
    return found ? [{ step, line: index + 1, column: indent.length + 1 }] : [];
  });
}

export function findMark(text: string, step: Step): StepMark | undefined {
  return findMarks(text).find((mark) => mark.step === step);
}

/** The lines of the marks, with the comment lines that carry them on. */
export function markedLines(text: string): number[] {
  let inMark = false;
  return text.split('\n').flatMap((content, index) => {
    inMark = (inMark ? /^\s*\/\// : MARK).test(content);
    return inMark ? index + 1 : [];
  });
}

export function nameOfStep(step: Step): string {
  return step === 'further' ? 'Going further' : `Step ${step}`;
}

/** Whether the lesson's completion waits for a check. */
export function isRequired({ step }: { step?: Step }): boolean {
  return step !== 'further';
}
