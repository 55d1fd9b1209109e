import type { RootContent as HtmlContent } from 'hast';
import type { RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { faultIn } from './errors.ts';

const TASK = 'Your task';
const WILD = 'In the wild';

/** The indexes of the task's heading, and of the heading of the one section that may follow it. */
export function findClosingSections(
  nodes: RootContent[],
  path: string,
): { task: number; wild?: number } {
  const sections = nodes.flatMap((node, index) =>
    node.type === 'heading' && node.depth === 2
      ? [{ index, title: toString(node), line: node.position?.start.line }]
      : [],
  );
  const wild = sections.at(-1)?.title === WILD ? sections.pop() : undefined;
  const task = sections.at(-1);
  if (task?.title !== TASK) {
    throw faultIn(
      path,
      `The last section must be "## ${TASK}". Add it, or move it to the end. Only "## ${WILD}" may follow it.`,
    );
  }
  if (task.index + 1 === (wild?.index ?? nodes.length)) {
    throw faultIn(path, `"## ${TASK}" is empty. State the task.`, task.line);
  }
  if (wild?.index === nodes.length - 1) {
    throw faultIn(path, `"## ${WILD}" is empty. Show an example, or remove it.`, wild.line);
  }
  return { task: task.index, wild: wild?.index };
}

export function lastSectionStart(nodes: HtmlContent[]): number {
  return nodes.findLastIndex((node) => node.type === 'element' && node.tagName === 'h2');
}
