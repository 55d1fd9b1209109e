import type { Nodes } from 'mdast';
import { suggest } from './errors.ts';
import type { Examples } from './examples.ts';
import { codeFigure, outputFigure } from './figures.ts';
import { lookupFigure } from './lookup-figure.ts';
import { linkToStep, type LinkedStep } from './trace-link.ts';

type Directive = Extract<Nodes, { type: 'leafDirective' }>;

type Place = { id: string; examples: Examples };
type Fault = (problem: string) => Error;

const LANGUAGES = ['python', 'typescript'];
const ATTRIBUTES = new Map([
  ['code', ['file', 'region']],
  ['output', ['file']],
  ['lookup', LANGUAGES],
  ['prediction', []],
]);

/** The HTML of a `::code`, `::output` or `::lookup` line. */
export async function drawDirective(
  { name, attributes, children }: Directive,
  place: Place,
  fault: Fault,
): Promise<string> {
  const allowed = ATTRIBUTES.get(name);
  if (!allowed) throw fault(`There is no "::${name}". ${suggest(name, [...ATTRIBUTES.keys()])}`);
  if (name === 'prediction') {
    throw fault(
      'Write "::prediction" once, alone on a line of the body, outside lists and quotes.',
    );
  }
  if (children.length > 0) throw fault(`"::${name}" takes no [label]. Remove it.`);
  const unknown = Object.keys(attributes ?? {}).find((key) => !allowed.includes(key));
  if (unknown) throw fault(`"::${name}" takes no "${unknown}". ${suggest(unknown, allowed)}`);
  if (name === 'lookup') return drawLookup(attributes, place, fault);

  const { examples } = place;
  const file = attributes?.file?.replace(/^\.\//, '');
  if (!file) throw fault(`Name a file: ::${name}{file="examples/cure.ts"}.`);
  if (!examples.files.includes(file)) {
    throw fault(`This lesson has no file "${file}" to show. ${suggest(file, examples.files)}`);
  }
  const example = await examples.run(file);
  if (name === 'output') {
    if (example.output === '') throw fault(`${file} prints nothing. Remove this "::output".`);
    return outputFigure(example);
  }

  const region = attributes?.region;
  const text = typeof region === 'string' ? example.regions.get(region) : example.text.trimEnd();
  if (text !== undefined) return codeFigure(example, text, example.regionLines.get(region ?? ''));
  const names = [...example.regions.keys()];
  const fix =
    names.length > 0
      ? suggest(region ?? '', names)
      : `Mark it with "#region ${region}" and "#endregion" comments.`;
  throw fault(`${file} has no region "${region}". ${fix}`);
}

async function drawLookup(
  attributes: Directive['attributes'],
  place: Place,
  fault: Fault,
): Promise<string> {
  const halves: LinkedStep[] = [];
  for (const language of LANGUAGES) {
    const written = attributes?.[language];
    if (typeof written !== 'string') continue;
    const half = await linkToStep(written, place, fault);
    const { file, language: actual } = half.source;
    if (actual !== language) throw fault(`${file} belongs under "${actual}", not "${language}".`);
    halves.push(half);
  }
  if (halves.length > 0) return lookupFigure(halves);
  throw fault('Name a step: ::lookup{python="original.py#read.x" typescript="starter.ts#read.x"}.');
}
