import type { Nodes as HtmlNodes } from 'hast';
import type { RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Lesson } from '../../shared/lesson.ts';
import { faultIn } from './errors.ts';
import { convert, parseMarkdown, toHtml, type Page } from './markdown.ts';
import { findClosingSections, lastSectionStart } from './sections.ts';
import { checkTaskForm, splitOffTask } from './task.ts';

export interface Body extends Pick<
  Lesson,
  'headings' | 'beforeHtml' | 'afterHtml' | 'task' | 'wildHtml'
> {
  /** The ids of headings at every level; `headings` has only the sections. */
  anchors: string[];
}

const CUT = '<!-- prediction -->';

export async function renderBody(text: string, page: Page, hasSteps: boolean): Promise<Body> {
  const tree = parseMarkdown(text);
  const { task, wild } = findClosingSections(tree.children, page.path);
  const at = tree.children.findIndex(isPrediction);
  if (at === -1 || at > task) {
    throw faultIn(page.path, 'Put a "::prediction" line somewhere above "## Your task".');
  }
  if (hasSteps) checkTaskForm(page.path, tree.children.slice(task, wild));
  tree.children[at] = { type: 'html', value: CUT };

  // The parts are converted together, so that they share heading ids and link definitions.
  const html = await convert(tree, text, page);
  const cut = html.children.findIndex((node) => node.type === 'raw' && node.value === CUT);
  const headings: Body['headings'] = [];
  visit(html, 'element', (node) => {
    const { id } = node.properties;
    if (typeof id === 'string' && node.tagName === 'h2') headings.push({ id, text: textOf(node) });
  });
  const after = html.children.slice(cut + 1);
  const wildNodes = wild === undefined ? undefined : after.splice(lastSectionStart(after));
  const split = hasSteps ? splitOffTask(after) : undefined;
  return {
    headings: wildNodes ? headings.slice(0, -1) : headings,
    anchors: anchorsIn(html),
    beforeHtml: toHtml(html.children.slice(0, cut)),
    afterHtml: toHtml(split?.prose ?? after),
    task: split?.task,
    wildHtml: wildNodes && toHtml(wildNodes),
  };
}

export function anchorsIn(html: HtmlNodes): string[] {
  const anchors: string[] = [];
  visit(html, 'element', ({ properties: { id } }) => {
    if (typeof id === 'string') anchors.push(id);
  });
  return anchors;
}

function isPrediction(node: RootContent): boolean {
  if (node.type !== 'leafDirective' || node.name !== 'prediction') return false;
  return node.children.length === 0 && Object.keys(node.attributes ?? {}).length === 0;
}

function textOf(node: HtmlNodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}
