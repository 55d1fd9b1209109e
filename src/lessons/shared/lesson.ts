import type { BuiltChecks } from '../../checks/shared/types.ts';
import type { Compiled } from '../../compiler/shared/compile.ts';
import type { LessonConstructs } from './constructs.ts';

/** Built lessons as pages receive them. Every `…Html` field is made from the course's own files. */

export interface LessonSummary {
  id: string;
  title: string;
  /** Plain text, one sentence. */
  summary?: string;
}

export interface Chapter {
  id: string;
  title: string;
  summary?: string;
  /** Chapter 0, which a reader who knows TypeScript skips. */
  optional?: boolean;
  lessons: LessonSummary[];
}

export interface SourceFile {
  text: string;
  /** The inside of a `<code>` element: one `span.line` for each line. */
  html: string;
}

export interface Starter extends SourceFile {
  compiled: Compiled;
}

export interface Prediction {
  askHtml: string;
  language: 'typescript' | 'python';
  code: SourceFile;
  choices: { output: string; reasonHtml: string; correct: boolean }[];
}

export interface Phrase {
  python: string;
  typescript: string;
  noteHtml: string;
}

/** The task of a lesson with steps, from its numbered list on. */
export interface Task {
  stepsHtml: string[];
  /** What follows the list, before Going further. */
  closingHtml: string;
  /** The optional step, with its heading. */
  furtherHtml?: string;
}

export interface Lesson extends LessonSummary {
  summary: string;
  chapterId: string;
  questionHtml: string;
  /** The sections, up to and including the task. */
  headings: { id: string; text: string }[];
  /** The prose before and after the prediction. It ends with the task, or where `task` begins. */
  beforeHtml: string;
  afterHtml: string;
  task?: Task;
  /** The section "In the wild", with its heading. It follows the exercise. */
  wildHtml?: string;
  prediction: Prediction;
  hintsHtml: string[];
  phrases: Phrase[];
  /** Absent in a course that has no table of constructs. */
  constructs?: LessonConstructs;
  starter: Starter;
  solution: string;
  checks: BuiltChecks;
  python: SourceFile & { output: string; version: string };
}

/** All the prose after the prediction. */
export function htmlAfterPrediction(lesson: Lesson): string {
  return htmlThroughTask(lesson) + (lesson.wildHtml ?? '');
}

/** The prose from the prediction to the end of the task. */
export function htmlThroughTask({ afterHtml, task }: Lesson): string {
  if (!task) return afterHtml;
  const steps = task.stepsHtml.map((html, index) => `<li value="${index + 1}">${html}</li>\n`);
  return `${afterHtml}<ol>\n${steps.join('')}</ol>${task.closingHtml}${task.furtherHtml ?? ''}`;
}
