import type { Element, RootContent as HtmlContent } from 'hast';
import type { RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Task } from '../../shared/lesson.ts';
import { faultIn } from './errors.ts';
import { toHtml } from './markdown.ts';
import { lastSectionStart } from './sections.ts';

const FURTHER = 'Going further';

/** Holds the task of a lesson with steps to its form. `nodes` start with the task's heading. */
export function checkTaskForm(path: string, nodes: RootContent[]): void {
  const fault = (node: RootContent | undefined, problem: string): Error =>
    faultIn(path, problem, node?.position?.start.line);
  const [further, extra] = nodes.slice(1).filter((node) => node.type === 'heading');
  const stray = further && (further.depth !== 3 || toString(further) !== FURTHER) ? further : extra;
  if (stray) throw fault(stray, `The only heading inside the task is one "### ${FURTHER}".`);
  if (further && further === nodes.at(-1)) {
    throw fault(further, `"### ${FURTHER}" is empty. State the optional step, or remove it.`);
  }
  const [list, second] = nodes
    .slice(0, further && nodes.indexOf(further))
    .filter((node) => node.type === 'list')
    .filter((node) => node.ordered);
  if (!list) {
    throw fault(nodes[0], 'The checks have steps, so the task needs a numbered list of them.');
  }
  if (second) {
    throw fault(second, 'The task has a second numbered list. Indent what belongs to a step.');
  }
  if (list.start !== 1) throw fault(list, 'Number the steps from 1.');
}

/** Takes the steps and all that follows them off the end of the prose. */
export function splitOffTask(nodes: HtmlContent[]): { prose: HtmlContent[]; task: Task } {
  const start = lastSectionStart(nodes);
  const find = (tag: string): number =>
    nodes.findIndex((node, index) => index > start && isElement(node, tag));
  const [list, further] = [find('ol'), find('h3')];
  const items = (nodes[list] as Element).children.filter((node) => isElement(node, 'li'));
  const task: Task = {
    stepsHtml: items.map((item) => toHtml(item.children)),
    closingHtml: toHtml(nodes.slice(list + 1, further === -1 ? undefined : further)),
  };
  if (further !== -1) task.furtherHtml = toHtml(nodes.slice(further));
  return { prose: nodes.slice(0, list), task };
}

function isElement(node: HtmlContent, tag: string): node is Element {
  return node.type === 'element' && node.tagName === tag;
}
