import type { Nodes as HtmlNodes } from 'hast';
import type { RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import type { Lesson } from '../../shared/lesson.ts';
import { faultIn } from './errors.ts';
import { convert, parseMarkdown, toHtml, type Page } from './markdown.ts';
import { checkTaskForm, splitOffTask } from './task.ts';

export interface Body extends Pick<Lesson, 'headings' | 'beforeHtml' | 'afterHtml' | 'task'> {
  /** The ids of headings at every level; `headings` has only the sections. */
  anchors: string[];
}

const CUT = '<!-- prediction -->';

export async function renderBody(text: string, page: Page, hasSteps: boolean): Promise<Body> {
  const tree = parseMarkdown(text);
  const task = tree.children.findLast((node) => node.type === 'heading' && node.depth === 2);
  if (!task || toString(task) !== 'Your task') {
    throw faultIn(
      page.path,
      'The last section must be "## Your task". Add it, or move it to the end.',
    );
  }
  if (task === tree.children.at(-1)) {
    throw faultIn(page.path, '"## Your task" is empty. State the task.', task.position?.start.line);
  }
  const at = tree.children.findIndex(isPrediction);
  if (at === -1 || at > tree.children.indexOf(task)) {
    throw faultIn(page.path, 'Put a "::prediction" line somewhere above "## Your task".');
  }
  if (hasSteps) checkTaskForm(page.path, tree.children.slice(tree.children.indexOf(task)));
  tree.children[at] = { type: 'html', value: CUT };

  // The halves are converted together, so that they share heading ids and link definitions.
  const html = await convert(tree, text, page);
  const cut = html.children.findIndex((node) => node.type === 'raw' && node.value === CUT);
  const headings: Body['headings'] = [];
  const anchors: string[] = [];
  visit(html, 'element', (node) => {
    const { id } = node.properties;
    if (typeof id !== 'string') return;
    anchors.push(id);
    if (node.tagName === 'h2') headings.push({ id, text: textOf(node) });
  });
  const after = html.children.slice(cut + 1);
  const split = hasSteps ? splitOffTask(after) : undefined;
  return {
    headings,
    anchors,
    beforeHtml: toHtml(html.children.slice(0, cut)),
    afterHtml: toHtml(split?.prose ?? after),
    task: split?.task,
  };
}

function isPrediction(node: RootContent): boolean {
  if (node.type !== 'leafDirective' || node.name !== 'prediction') return false;
  return node.children.length === 0 && Object.keys(node.attributes ?? {}).length === 0;
}

function textOf(node: HtmlNodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}
