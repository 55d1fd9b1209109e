import { isNode, LineCounter, parseDocument, visit, type Document } from 'yaml';
import type { z } from 'zod';
import { faultIn, throwIfAny } from './errors.ts';
import { frontMatterSchema, type FrontMatter } from './schema.ts';

const QUOTE = 'Put the text in quotes, or in a ">-" block';
const KINDS: Record<string, string> = {
  string: 'text',
  array: 'a list, with "- " before each item',
  object: 'a set of "key: value" lines',
  record: 'a set of "key: value" lines',
  boolean: 'true or false',
};

export function splitLesson(path: string, text: string): { front: FrontMatter; body: string } {
  return splitFrontMatter(path, text, frontMatterSchema);
}

/** Blank lines replace the front matter in `body`, so that its line numbers are the file's. */
export function splitFrontMatter<T>(
  path: string,
  text: string,
  schema: z.ZodType<T>,
): { front: T; body: string } {
  const head = /^(\s*---[ \t]*\n(?:.*\n)*?)---[ \t]*$/m.exec(text);
  if (head?.index !== 0 || head[1] === undefined) {
    throw faultIn(path, 'Start the file with front matter between two "---" lines.', 1);
  }
  return {
    front: parseYaml(path, head[1].replace('---', ''), schema),
    body: head[0].replace(/[^\n]/g, '') + text.slice(head[0].length),
  };
}

export function parseYaml<T>(path: string, text: string, schema: z.ZodType<T>): T {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const fault = (problem: string, offset = 0): Error =>
    faultIn(path, problem, lineCounter.linePos(offset).line);

  const [broken] = [...document.errors, ...document.warnings];
  if (broken) {
    const fix = `${QUOTE}, if it holds ": " or starts with punctuation.`;
    throw fault(`This is not valid YAML: ${broken.message}. ${fix}`, broken.pos[0]);
  }
  visit(document, {
    Alias(_key, { range }) {
      throw fault(`YAML reads a leading "*" as a reference. ${QUOTE}.`, range?.[0]);
    },
    Scalar(_key, { type, comment, range }) {
      // "a #private field" would silently lose its last two words.
      if (type !== 'PLAIN' || !/^\S/.test(comment ?? '')) return;
      throw fault(`YAML drops "#${comment}" as a comment. ${QUOTE}.`, range?.[0]);
    },
  });

  const result = schema.safeParse(document.toJS(), { error: describeWrongType });
  throwIfAny(
    (result.error?.issues ?? []).map((issue) => {
      const place = issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
      const offset = offsetOf(document, [...issue.path, ...place]);
      return fault(`${nameOf(issue.path)} ${issue.message}`, offset);
    }),
  );
  return result.data as T;
}

function describeWrongType(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_type') return undefined;
  const kind = KINDS[issue.expected] ?? issue.expected;
  if (issue.input === undefined) return `is missing. Add it, as ${kind}.`;
  if (issue.expected !== 'string') return `must be ${kind}.`;
  return `must be text, but YAML reads it as ${JSON.stringify(issue.input)}. ${QUOTE}.`;
}

function nameOf(path: PropertyKey[]): string {
  if (path.length === 0) return 'The YAML';
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return `"${steps.join('').slice(1)}"`;
}

/** Where a value starts, or its nearest parent if it is missing. */
function offsetOf(document: Document, path: PropertyKey[]): number | undefined {
  const node = document.getIn(path, true);
  if (isNode(node)) return node.range?.[0];
  return path.length > 0 ? offsetOf(document, path.slice(0, -1)) : undefined;
}
