import { ansiSpans } from '../../output/ansi.ts';
import type { Example } from './examples.ts';
import { highlight } from './highlight.ts';
import { escapeHtml, styledText } from './html.ts';

export async function codeFigure({ file, language }: Example, text: string): Promise<string> {
  const attributes = `class="code" data-language="${language}" data-file="${escapeHtml(file)}"`;
  const caption = language === 'python' ? 'Python' : 'TypeScript';
  return figure(attributes, caption, `<code>${await highlight(text, language)}</code>`);
}

export function outputFigure({ output, version }: Example): string {
  const caption = version ? `Output of Python ${version}` : 'Output';
  const spans = ansiSpans(output).map(({ text, style }) => styledText(text, toCss(style)));
  return figure('class="printed"', caption, `<samp>${spans.join('')}</samp>`);
}

function figure(attributes: string, caption: string, content: string): string {
  // A block that scrolls must be reachable by keyboard.
  return `<figure ${attributes}><figcaption>${caption}</figcaption><pre tabindex="0">${content}</pre></figure>`;
}

function toCss(style: Record<string, string>): string {
  return Object.entries(style)
    .map(([name, value]) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}:${value}`)
    .join(';');
}
