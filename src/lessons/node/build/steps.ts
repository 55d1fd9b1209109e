import { join } from 'node:path';
import { findMarks, nameOfStep } from '../../../checks/shared/steps.ts';
import type { CheckSpec, Step } from '../../../checks/shared/types.ts';
import type { Task } from '../../shared/lesson.ts';
import { faultIn, throwIfAny } from './errors.ts';
import type { Source } from './sources.ts';

interface StepParts {
  task: Task | undefined;
  specs: CheckSpec[];
  starter: Source;
  solution: Source;
}

/** Holds the task, the checks and the starter's marks to one set of steps. */
export function checkSteps(lessonPath: string, parts: StepParts): void {
  const { task, specs, starter, solution } = parts;
  if (!task) return;
  const checksPath = join(lessonPath, 'checks.ts');
  const steps: Step[] = task.stepsHtml.map((_, index) => index + 1);
  if (task.furtherHtml !== undefined) steps.push('further');
  const marks = findMarks(starter.text);
  const lacking = (step: Step): string =>
    step === 'further'
      ? 'the task has no "### Going further"'
      : `the task's list ends at step ${task.stepsHtml.length}`;

  const faults: Error[] = [];
  for (const step of steps) {
    const name = nameOfStep(step);
    if (!specs.some((spec) => spec.step === step)) {
      const field = step === 'further' ? "step: 'further'" : `step: ${step}`;
      faults.push(faultIn(checksPath, `${name} has no check. Add one with \`${field}\`.`));
    }
    if (!marks.some((mark) => mark.step === step)) {
      const problem = `${name} has no mark. Add a comment line that starts "// ${name}:".`;
      faults.push(faultIn(starter.path, problem));
    }
  }
  for (const { name, step } of specs) {
    if (step === undefined || steps.includes(step)) continue;
    const problem = `The check "${name}" belongs to "${nameOfStep(step)}", but ${lacking(step)}.`;
    faults.push(faultIn(checksPath, problem));
  }
  for (const { step, line } of marks) {
    if (steps.includes(step)) continue;
    const problem = `This line marks "${nameOfStep(step)}", but ${lacking(step)}.`;
    faults.push(faultIn(starter.path, problem, starter.lineNumbers[line - 1]));
  }
  for (const { step, line } of findMarks(solution.text)) {
    const problem = `Remove the mark "// ${nameOfStep(step)}:". Only the starter has marks.`;
    faults.push(faultIn(solution.path, problem, solution.lineNumbers[line - 1]));
  }
  throwIfAny(faults);
}
