import { createNodeTypeService } from '../../../typecheck/node/service.ts';
import { LessonError } from '../build/errors.ts';
import type { LessonFolder } from '../build/folders.ts';
import { describeChange } from './excuses.ts';
import { mutateLesson, type Findings } from './mutate.ts';

/** `npm run lessons -- --mutate`. It returns whether every mutant is accounted for. */
export async function mutateLessons(
  folders: LessonFolder[],
  print: (text: string) => void = console.log,
): Promise<boolean> {
  const service = createNodeTypeService();
  const all: Findings[] = [];
  const failed: string[] = [];
  for (const folder of folders) {
    try {
      const findings = await mutateLesson(service, folder);
      const faults = listFaults(findings);
      all.push(findings);
      if (faults.length > 0) failed.push(folder.id);
      const heading = `${faults.length > 0 ? 'FAILED' : 'ok'} ${folder.id}: ${count([findings])}`;
      print(`${[heading, ...faults].join('\n')}\n`);
    } catch (error) {
      if (!(error instanceof LessonError)) throw error;
      print(`FAILED ${folder.id}\n${error.message}\n`);
      failed.push(folder.id);
    }
  }
  print(`Total: ${count(all)}${failed.length > 0 ? ` To mend: ${failed.join(', ')}.` : ''}`);
  return failed.length === 0;
}

function count(all: Findings[]): string {
  const sum = (of: (findings: Findings) => number): number =>
    all.reduce((total, each) => total + of(each), 0);
  const killed = sum((each) => each.killed);
  const excused = sum((each) => each.excused);
  const survived = sum((each) => each.survivors.length);
  const total = killed + excused + survived;
  return `${total} ${total === 1 ? 'mutant' : 'mutants'}, ${killed} killed, ${excused} listed in mutants.yaml, ${survived} survived.`;
}

function listFaults({ survivors, stale }: Findings): string[] {
  const lines: string[] = [];
  if (survivors.length > 0) {
    lines.push('These pass every check. Add a check, or paste into mutants.yaml with a reason:');
  }
  for (const each of survivors) {
    lines.push(`- { ${describeChange(each)}, reason: '' } # line ${each.line}`);
  }
  if (stale.length > 0) {
    lines.push('These entries of mutants.yaml are stale, as no survivor matches. Remove them:');
  }
  return [...lines, ...stale.map((each) => `  ${describeChange(each)}`)];
}
