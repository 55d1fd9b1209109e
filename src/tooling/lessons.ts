import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { LessonError, suggest } from '../lessons/node/build/errors.ts';
import { readText } from '../lessons/node/build/files.ts';
import { listLessons, type LessonFolder } from '../lessons/node/build/folders.ts';

// TypeScript and the highlighter are slow to load, so each command imports only what it needs.

const HELP = `Checks lessons in Node.

  npm run lessons                       check every lesson
  npm run lessons -- <id>...            check these lessons
  npm run lessons -- <id> --try <file>  run an answer: its output, type errors and checks
  npm run lessons -- <id>... --page     print lessons as a learner first sees them
  npm run lessons -- <id>... --mutate   list changes to the solution that no check catches
  npm run lessons -- <id>... --constructs
                                        list what lessons use, and what is not taught in time

A lesson is sound when its starter runs and fails a check of every step, its solution passes them
all, each mistake gets its message, each answer passes the required checks, and the solution,
examples and checks have no type errors.
The exit code is 1 when a lesson is not sound, or an answer fails a required check.`;

const LESSONS_DIR = fileURLToPath(new URL('../../lessons', import.meta.url));

function select(ids: string[]): LessonFolder[] {
  const all = listLessons(LESSONS_DIR);
  if (ids.length === 0) return all;
  return ids.map((id) => {
    const folder = all.find((each) => each.id === id);
    if (folder) return folder;
    const known = all.map((each) => each.id);
    throw new LessonError(`No lesson has the id "${id}". ${suggest(id, known)}`);
  });
}

async function verify(folders: LessonFolder[]): Promise<boolean> {
  const { createNodeTypeService } = await import('../typecheck/node/service.ts');
  const { verifyLesson } = await import('../lessons/node/verify/verify.ts');
  const { reportVerdict } = await import('../lessons/node/verify/report.ts');
  const service = createNodeTypeService();
  const failed: string[] = [];
  for (const folder of folders) {
    try {
      const verdict = await verifyLesson(service, folder);
      console.log(`${reportVerdict(folder.id, verdict)}\n`);
      if (verdict.faults.length > 0) failed.push(folder.id);
    } catch (error) {
      if (!(error instanceof LessonError)) throw error;
      console.log(`FAILED ${folder.id}\n${error.message}\n`);
      failed.push(folder.id);
    }
  }
  const toMend = failed.length > 0 ? ` To mend: ${failed.join(', ')}.` : '';
  console.log(`${folders.length - failed.length} of ${folders.length} sound.${toMend}`);
  return failed.length === 0;
}

async function tryAnswer(folder: LessonFolder, file: string): Promise<boolean> {
  // npm runs scripts from the project's root, and says where the user was.
  const text = readText(resolve(process.env.INIT_CWD ?? '.', file), 'your answer');
  const { buildChecks } = await import('../checks/node/build.ts');
  const { createNodeTypeService } = await import('../typecheck/node/service.ts');
  const { attempt, requiredFailures, typeErrors } =
    await import('../lessons/node/verify/answer.ts');
  const { reportAttempt } = await import('../lessons/node/verify/report.ts');
  const checks = await buildChecks(join(folder.path, 'checks.ts')).catch((cause: Error) => {
    throw new LessonError(cause.message, { cause });
  });
  const service = createNodeTypeService();
  const tried = await attempt(service, checks, text);
  console.log(reportAttempt(tried, await typeErrors(service, text)));
  return requiredFailures(tried).length === 0;
}

async function printPages(folders: LessonFolder[]): Promise<boolean> {
  const { loadLesson } = await import('../lessons/node/build/course.ts');
  const { pageText } = await import('../lessons/node/verify/page-text.ts');
  for (const folder of folders) console.log(pageText(await loadLesson(folder)));
  return true;
}

async function main(): Promise<boolean> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      try: { type: 'string' },
      page: { type: 'boolean' },
      mutate: { type: 'boolean' },
      constructs: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(HELP);
    return true;
  }
  const folders = select(positionals);
  if (values.constructs) {
    if (Object.keys(values).length > 1)
      throw new LessonError('--constructs takes no other option.');
    return (await import('../lessons/node/constructs/command.ts')).listConstructs(folders);
  }
  if (values.mutate) {
    if (Object.keys(values).length > 1) throw new LessonError('--mutate takes no other option.');
    return (await import('../lessons/node/mutate/command.ts')).mutateLessons(folders);
  }
  if (values.try === undefined) return values.page ? printPages(folders) : verify(folders);
  if (!folders[0] || positionals.length !== 1 || values.page) {
    throw new LessonError('--try takes one lesson: npm run lessons -- <id> --try <file>');
  }
  return tryAnswer(folders[0], values.try);
}

try {
  process.exitCode = (await main()) ? 0 : 1;
} catch (error) {
  const isUsage = String((error as NodeJS.ErrnoException).code).startsWith('ERR_PARSE_ARGS');
  if (!isUsage && !(error instanceof LessonError)) throw error;
  console.error(`${(error as Error).message}${isUsage ? `\n\n${HELP}` : ''}`);
  process.exitCode = 1;
}
