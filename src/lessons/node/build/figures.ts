import { ansiSpans } from '../../../output/shared/ansi.ts';
import { EXAMPLE_BUTTONS } from '../../shared/example-buttons.ts';
import type { Example } from './examples.ts';
import { highlight } from './highlight.ts';
import { escapeHtml, styledText } from './html.ts';

/** `firstLine` is given for a region: the line of the file at which `text` starts. */
export async function codeFigure(
  { file, language }: Example,
  text: string,
  firstLine?: number,
): Promise<string> {
  const attributes = `class="code" data-language="${language}" data-file="${escapeHtml(file)}"`;
  const caption = language === 'python' ? 'Python' : 'TypeScript';
  return figure(
    firstLine ? `${attributes} data-line="${firstLine}"` : attributes,
    `<span translate="no">${caption}</span>${firstLine ? ' · part of a file' : ''}`,
    `<code>${withIndents(await highlight(text, language), text)}</code>`,
    `<div class="example-buttons">${EXAMPLE_BUTTONS}</div>`,
  );
}

/** Tells the stylesheet each line's indent, from which a line that wraps will hang. */
function withIndents(html: string, text: string): string {
  const indents = text.split('\n').map((line) => line.length - line.trimStart().length);
  return html.replaceAll(
    '<span class="line">',
    () => `<span class="line" style="--indent:${indents.shift()}">`,
  );
}

export function outputFigure({ output, version }: Example): string {
  const caption = version ? `Output of Python ${version}` : 'Output';
  const spans = ansiSpans(output).map(({ text, style }) => styledText(text, toCss(style)));
  return figure('class="printed"', caption, `<samp>${spans.join('')}</samp>`);
}

function figure(attributes: string, caption: string, content: string, buttons = ''): string {
  // A block that scrolls must be reachable by keyboard.
  return `<figure ${attributes}><figcaption>${caption}</figcaption><pre tabindex="0" translate="no">${content}</pre>${buttons}</figure>`;
}

function toCss(style: Record<string, string>): string {
  return Object.entries(style)
    .map(([name, value]) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}:${value}`)
    .join(';');
}
