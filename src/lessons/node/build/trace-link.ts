import { exampleFragment } from '../../../examples/shared/example-link.ts';
import { findStep, parseStepAddress } from '../../../trace/shared/step-address.ts';
import type { Step } from '../../../trace/shared/step.ts';
import { isArticleId } from '../../shared/article.ts';
import { suggest } from './errors.ts';
import type { Examples } from './examples.ts';
import { pythonSteps, typeScriptSteps } from './run/trace.ts';
import { compileSource, type Source } from './sources.ts';

type Fault = (problem: string) => Error;

/** One step of a file's real trace. */
export interface TracedStep {
  source: Source;
  steps: Step[];
  index: number;
  /** What follows `?trace=`. */
  query: string;
}

export type LinkedStep = TracedStep & { href: string };

const FORM = 'Name a step as <file>#<operation>.<key>, such as starter.ts#read.alpha.';

/** Traces `source`, and finds the step that `name` stands for, such as `read.alpha.2`. */
export async function traceToStep(source: Source, name: string, fault: Fault): Promise<TracedStep> {
  const address = parseStepAddress(name);
  if (!address) throw fault(`"${name}" is not the name of a step. ${FORM}`);
  const isPython = source.language === 'python';
  const steps = await (isPython
    ? pythonSteps(source.text)
    : typeScriptSteps(source.text, await compileSource(source)));
  const index = findStep(steps, address);
  if (index !== undefined)
    return { source, steps, index, query: isPython ? `python.${name}` : name };

  const names = steps
    .filter((step) => step.key !== undefined && step.package === undefined)
    .map(({ operation, key }) => `${operation}.${key}`);
  const kind = `${address.operation}.${address.key}`;
  const count = names.filter((each) => each === kind).length;
  const fix = count > 0 ? `It has only ${count} of "${kind}".` : suggest(kind, [...new Set(names)]);
  throw fault(`The trace of ${source.file} has no step "${name}". ${fix}`);
}

/** The query and the fragment that open a file's code at its step. */
export function addressWithCode({ source, query }: TracedStep, lessonId?: string): string {
  return `?trace=${encodeURIComponent(query)}#${exampleFragment(source, lessonId)}`;
}

/** Follows `<file>#<step>`. A lesson's step opens in that lesson, and an article's in the playground. */
export async function linkToStep(
  written: string,
  { id, examples }: { id: string; examples: Examples },
  fault: Fault,
): Promise<LinkedStep> {
  const [, file, name] = /^(?:\.\/)?([^#]+)#(.+)$/.exec(written) ?? [];
  if (!file || !name) throw fault(`"${written}" names no step. ${FORM}`);
  if (!examples.files.includes(file)) {
    throw fault(`There is no file "${file}" to trace. ${suggest(file, examples.files)}`);
  }
  const step = await traceToStep(examples.read(file), name, fault);
  if (isArticleId(id)) return { ...step, href: `../../play/${addressWithCode(step)}` };
  const isOnPage = file === 'starter.ts' || file === 'original.py';
  const address = isOnPage ? `?trace=${encodeURIComponent(step.query)}` : addressWithCode(step, id);
  return { ...step, href: `../${id}/${address}` };
}
