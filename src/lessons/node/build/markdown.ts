import type { Root as HtmlRoot } from 'hast';
import type { Heading, Nodes, Root } from 'mdast';
import rehypeSlug from 'rehype-slug';
import rehypeStringify from 'rehype-stringify';
import remarkDirective from 'remark-directive';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified, type Processor } from 'unified';
import { visit } from 'unist-util-visit';
import { drawDirective } from './directives.ts';
import { faultIn } from './errors.ts';
import type { Examples } from './examples.ts';
import { readAddress, type LessonLink } from './links.ts';
import { linkToStep } from './trace-link.ts';

/** What rendering needs to know of the lesson or article. It adds to `links`. */
export interface Page {
  id: string;
  path: string;
  examples: Examples;
  links: LessonLink[];
}

/** Leaves `a:b` and `Array<T>` in prose as the text that they are. */
function keepProseAsText(this: Processor): void {
  const extensions = this.data('micromarkExtensions') ?? [];
  for (const extension of extensions) delete extension.text?.[':'.charCodeAt(0)];
  extensions.push({ disable: { null: ['htmlFlow', 'htmlText'] } });
}

const parser = unified().use(remarkParse).use(remarkDirective).use(keepProseAsText).use(remarkGfm);
// The parser makes no HTML nodes, so the only ones are the figures drawn here.
const converter = unified().use(remarkRehype, { allowDangerousHtml: true }).use(rehypeSlug);
const serialiser = unified().use(rehypeStringify, { allowDangerousHtml: true });

export function parseMarkdown(text: string): Root {
  return parser.parse(text);
}

export function toHtml(children: HtmlRoot['children']): string {
  return serialiser.stringify({ type: 'root', children }).trim();
}

/** `field` names the front matter that `text` came from; the body has line numbers instead. */
export async function convert(
  tree: Root,
  text: string,
  page: Page,
  field?: string,
): Promise<HtmlRoot> {
  const lateWork: (() => Promise<void>)[] = [];
  visit(tree, (node, index = 0, parent) => {
    const line = field ? undefined : node.position?.start.line;
    const fault = (problem: string): Error =>
      faultIn(page.path, field ? `In "${field}": ${problem}` : problem, line);
    const problem = findProblem(node, text);
    if (problem) throw fault(problem);

    if (node.type === 'inlineCode') {
      node.data = { hProperties: { translate: 'no' } };
    } else if (node.type === 'heading') {
      takeAnchor(node);
    } else if (node.type === 'link' && node.url.startsWith('trace:')) {
      lateWork.push(async () => {
        const broken = (why: string): Error => fault(`Broken link "${node.url}". ${why}`);
        node.url = (await linkToStep(node.url.slice('trace:'.length), page, broken)).href;
      });
    } else if (node.type === 'link' || node.type === 'definition') {
      const address = readAddress(node.url, page.id);
      if (!address) throw fault(`Broken link "${node.url}". Write "lesson:<id>" or "https://…".`);
      node.url = address.href;
      if (address.target) page.links.push({ ...address.target, path: page.path, line });
    } else if (node.type === 'leafDirective' && parent) {
      lateWork.push(async () => {
        const value = await drawDirective(node, page, fault);
        parent.children[index] = { type: 'html', value };
      });
    }
  });
  for (const work of lateWork) await work();
  return converter.run(tree);
}

/** A reworded heading keeps its address by ending in `{#old-anchor}`. */
function takeAnchor(heading: Heading): void {
  const last = heading.children.at(-1);
  if (last?.type !== 'text') return;
  last.value = last.value.replace(/ \{#([\w-]+)\}$/, (_, id: string) => {
    heading.data = { hProperties: { id } };
    return '';
  });
}

function findProblem(node: Nodes, text: string): string | undefined {
  const written = text.slice(node.position?.start.offset, node.position?.end.offset);
  if (node.type === 'code') {
    return 'Fenced and indented blocks are refused, because nothing runs them. Move the code to a file, and show it with ::code{file="examples/name.ts"}.';
  }
  if (
    node.type === 'containerDirective' ||
    (node.type === 'paragraph' && /^\s*::\w/m.test(written))
  ) {
    return 'This directive cannot be read. Write it alone on a line, like ::code{file="original.py"}.';
  }
  if (node.type === 'strong' && /^__\w+__$/.test(written)) {
    return `Markdown would draw ${written} in bold, without its underscores. Put it in backticks.`;
  }
  if (node.type === 'heading' && node.depth === 1) {
    return 'The title is the only top heading. Start this one with "##".';
  }
  if (node.type === 'image' || node.type === 'imageReference') {
    return 'Images are not published with a lesson. Remove this one.';
  }
  return undefined;
}

export async function renderBlock(text: string, page: Page, field: string): Promise<string> {
  return toHtml((await convert(parseMarkdown(text), text, page, field)).children);
}

/** One paragraph, without its `<p>`. */
export async function renderInline(text: string, page: Page, field: string): Promise<string> {
  const [only, ...rest] = (await convert(parseMarkdown(text), text, page, field)).children;
  if (only?.type === 'element' && only.tagName === 'p' && rest.length === 0) {
    return toHtml(only.children);
  }
  throw faultIn(
    page.path,
    `"${field}" must be one paragraph, with no list, heading or blank line.`,
  );
}
