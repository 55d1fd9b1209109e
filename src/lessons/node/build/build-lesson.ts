import { join } from 'node:path';
import { buildChecks } from '../../../checks/node/build.ts';
import type { BuiltChecks } from '../../../checks/shared/types.ts';
import type { Lesson, Phrase } from '../../shared/lesson.ts';
import { readAnswers } from './answers.ts';
import { renderBody } from './body.ts';
import { allOrFaults, LessonError } from './errors.ts';
import { openExamples, type Example } from './examples.ts';
import { readText } from './files.ts';
import type { LessonFolder } from './folders.ts';
import { splitLesson } from './front-matter.ts';
import { highlight } from './highlight.ts';
import type { LessonLink } from './links.ts';
import { renderBlock, renderInline, type Page } from './markdown.ts';
import { readMistakes } from './mistakes.ts';
import { buildPrediction } from './prediction.ts';
import type { FrontMatter } from './schema.ts';
import { compileSource, readSource } from './sources.ts';
import { checkSteps } from './steps.ts';

export interface BuiltLesson {
  lesson: Lesson;
  examples: Example[];
  links: LessonLink[];
  anchors: string[];
}

export async function buildLesson(folder: LessonFolder): Promise<BuiltLesson> {
  const { id, chapterId } = folder;
  const path = join(folder.path, 'lesson.md');
  const { front, body } = splitLesson(path, readText(path, 'front matter and prose'));
  const starter = readSource(folder.path, 'starter.ts', 'code that shows the problem');
  const solution = readSource(folder.path, 'solution.ts', 'code that passes the checks');
  readMistakes(folder);
  readAnswers(folder);
  await compileSource(solution);

  const page: Page = { id, path, examples: openExamples(folder.path, front.raises), links: [] };
  const python = await page.examples.run('original.py', "the asker's Python program");
  const checks = await loadChecks(join(folder.path, 'checks.ts'));
  const hasSteps = checks.specs.some(({ step }) => step !== undefined);
  const { anchors, ...prose } = await renderBody(body, page, hasSteps);
  checkSteps(folder.path, { task: prose.task, specs: checks.specs, starter, solution });
  const lesson: Lesson = {
    id,
    chapterId,
    title: front.title,
    summary: front.summary,
    questionHtml: await renderInline(front.question, page, 'question'),
    ...prose,
    prediction: await buildPrediction(front.prediction, page),
    hintsHtml: await allOrFaults(
      front.hints.map((hint, index) => renderBlock(hint, page, `hints[${index}]`)),
    ),
    phrases: await buildPhrases(front.phrasebook, page),
    starter: {
      text: starter.text,
      html: await highlight(starter.text, 'typescript'),
      compiled: await compileSource(starter),
    },
    solution: solution.text,
    checks,
    python: {
      text: python.text,
      html: await highlight(python.text, 'python'),
      output: python.output,
      version: python.version ?? '',
    },
  };
  return { lesson, anchors, links: page.links, examples: await page.examples.runAll() };
}

function buildPhrases(rows: FrontMatter['phrasebook'], page: Page): Promise<Phrase[]> {
  return allOrFaults(
    rows.map(async ({ note, ...names }, index) => ({
      ...names,
      noteHtml: await renderInline(note, page, `phrasebook[${index}].note`),
    })),
  );
}

async function loadChecks(path: string): Promise<BuiltChecks> {
  readText(path, "the task's checks");
  try {
    return await buildChecks(path);
  } catch (error) {
    // Its message already names the file.
    throw error instanceof Error ? new LessonError(error.message, { cause: error }) : error;
  }
}
