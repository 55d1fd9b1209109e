import { join } from 'node:path';
import { allOrFaults, faultIn, suggest } from './errors.ts';
import { listShowable, readSource, runSource, type Outcome, type Source } from './sources.ts';

export type Example = Source & Outcome;

/** A lesson's files, each run at most once. */
export interface Examples {
  files: string[];
  read(file: string): Source;
  run(file: string, purpose?: string): Promise<Example>;
  /** Runs the examples that nothing has asked for, and returns all that were run. */
  runAll(): Promise<Example[]>;
}

/** Answers may print anything, so they are run only when the prose shows them. */
const ANSWER = /^(?:starter\.ts|solution\.ts|mistakes\/.*)$/;

export function openExamples(lessonPath: string, raises: Record<string, string>): Examples {
  const files = listShowable(lessonPath);
  const runs = new Map<string, Promise<Example>>();
  for (const file of Object.keys(raises)) {
    if (files.includes(file)) continue;
    const problem = `"raises" lists "${file}", which does not exist. ${suggest(file, files)}`;
    throw faultIn(join(lessonPath, 'lesson.md'), problem);
  }

  async function start(file: string, purpose?: string): Promise<Example> {
    const source = readSource(lessonPath, file, purpose);
    return { ...source, ...(await runSource(source, raises[file])) };
  }

  function run(file: string, purpose?: string): Promise<Example> {
    const running = runs.get(file) ?? start(file, purpose);
    runs.set(file, running);
    return running;
  }

  function runAll(): Promise<Example[]> {
    const due = files.filter((file) => !ANSWER.test(file) || file in raises || runs.has(file));
    return allOrFaults(due.map((file) => run(file)));
  }

  return { files, read: (file) => readSource(lessonPath, file), run, runAll };
}
