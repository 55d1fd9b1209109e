import type { Nodes } from 'mdast';
import { suggest } from './errors.ts';
import type { Examples } from './examples.ts';
import { codeFigure, outputFigure } from './figures.ts';

type Directive = Extract<Nodes, { type: 'leafDirective' }>;

const ATTRIBUTES = new Map([
  ['code', ['file', 'region']],
  ['output', ['file']],
  ['prediction', []],
]);

/** The HTML of a `::code` or `::output` line. */
export async function drawDirective(
  { name, attributes, children }: Directive,
  examples: Examples,
  fault: (problem: string) => Error,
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
