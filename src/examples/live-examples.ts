import { fetchJson } from '../loading/fetch-json.ts';
import { LatestWork } from '../state/cancellation.ts';
import { copyText } from '../ui/clipboard.ts';
import { readFigure } from './figure.ts';
import { createMessages } from './messages.ts';
import { EXAMPLES_FILE, wholeText, type ExampleFiles } from './shared/example-files.ts';
import type { TriedExample } from './shared/example.ts';
import { TypeHovers } from './type-hovers.ts';
import './examples.css';

interface Setup {
  column: HTMLElement;
  /** The address of the lesson's folder. */
  lessonUrl: string;
  signal: AbortSignal;
  onTry(example: TriedExample, figure: HTMLElement): void;
}

export type FigureListener = (event: Event, figure: HTMLElement) => void;

/** Brings a lesson's figures to life. Returns what to call when the reader reaches for one. */
export function enliven({ column, lessonUrl, signal, onTry }: Setup): FigureListener {
  const messages = createMessages(signal);
  const presses = new LatestWork();
  let loading: Promise<ExampleFiles | undefined> | undefined;
  let failed = false;
  const files = (): Promise<ExampleFiles | undefined> =>
    (loading ??= fetchJson<ExampleFiles>(lessonUrl + EXAMPLES_FILE).catch(() => {
      failed = true;
      return undefined;
    }));
  const hovers = new TypeHovers(column, files, messages, signal);

  /** A whole file is read off the page, so that only a region depends on the download. */
  async function exampleIn(figure: HTMLElement): Promise<TriedExample | undefined> {
    const { file, language, lines, firstLine } = readFigure(figure);
    if (!firstLine) return { file, language, text: wholeText(lines.join('\n')) };
    const text = (await files())?.[file]?.text;
    if (!text) return undefined;
    const line = firstLine + lines.length - 1;
    const column = (text.split('\n')[line - 1]?.length ?? 0) + 1;
    const region = { start: { line: firstLine, column: 1 }, end: { line, column } };
    return { file, language, text, region };
  }

  async function press(action: string, figure: HTMLElement): Promise<void> {
    const latest = presses.start(signal);
    const example = await exampleIn(figure);
    if (latest.aborted) return;
    if (!example) return messages.note(figure, 'The file did not load. Try again.');
    if (action === 'try') return onTry(example, figure);
    // A region seldom runs without the rest of its file.
    const copied = example.region ? 'Copied the whole file' : 'Copied';
    messages.note(figure, (await copyText(example.text)) ? copied : 'The browser refused to copy');
  }

  return (event, figure) => {
    // A pointer that wanders over the code must not repeat a failed request.
    if (failed && event.type !== 'pointerover') [loading, failed] = [undefined, false];
    void files();
    const action = (event.target as Element).closest('button')?.dataset.action;
    if (event.type === 'click' && action) void press(action, figure);
    else if (event instanceof MouseEvent) hovers.point(event);
    else hovers.offerKeys(event);
  };
}
