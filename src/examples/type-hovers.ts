import { after, LatestWork } from '../state/cancellation.ts';
import { linesOf, rangeIn, readFigure } from './figure.ts';
import type { Messages } from './messages.ts';
import type { ExampleFiles } from './shared/example-files.ts';
import { shownNames, type ShownName } from './shared/shown-names.ts';
import { TypeTip } from './type-tip.ts';

/** A pointer that is only passing over the code opens nothing. */
const REST_MS = 150;
const TYPED_CODE = 'figure[data-file][data-language=typescript] pre';
const STEPS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

/** Shows the type of the name under the pointer, under a tap, or reached with the keys. */
export class TypeHovers {
  readonly #files: () => Promise<ExampleFiles | undefined>;
  readonly #messages: Messages;
  readonly #tip: TypeTip;
  readonly #work = new LatestWork();
  /** The place, among its figure's names, of the one that the keys have reached. */
  #reached: number | undefined;

  constructor(
    column: HTMLElement,
    files: () => Promise<ExampleFiles | undefined>,
    messages: Messages,
    signal: AbortSignal,
  ) {
    this.#files = files;
    this.#messages = messages;
    this.#tip = new TypeTip(column, signal);
    signal.addEventListener('abort', () => this.#work.cancel());
    addEventListener('pointermove', (event) => this.point(event), { signal });
    addEventListener('click', (event) => this.point(event), { signal });
    addEventListener('keydown', (event) => this.#press(event), { signal, capture: true });
    column.addEventListener('focusout', () => this.#close(), { signal });
  }

  point(event: MouseEvent): void {
    const moved = event.type !== 'click';
    if (moved && ((event as PointerEvent).pointerType === 'touch' || event.buttons > 0)) return;
    if (this.#tip.contains(event.target)) return this.#work.cancel();
    const figure = figureOf(event);
    // A nudge of the mouse must not take the tip from someone who is using the keys.
    if (!figure && moved && this.#reached !== undefined) return;
    if (!figure && !this.#tip.open) return this.#work.cancel();
    const signal = this.#work.start();
    after(moved ? REST_MS : 0, signal, () => void this.#showAt(figure, event, signal));
  }

  /** Tells someone who has tabbed to the code how to see its types. */
  offerKeys(event: Event): void {
    const figure = figureOf(event);
    if (figure?.querySelector('pre:focus-visible')) {
      this.#messages.note(figure, 'Enter, then ← and →, shows types');
    }
  }

  async #showAt(
    figure: HTMLElement | undefined,
    { clientX, clientY }: MouseEvent,
    signal: AbortSignal,
  ): Promise<void> {
    const names = figure ? await this.#namesIn(figure) : [];
    if (signal.aborted) return;
    const isUnder = ({ left, right, top, bottom }: DOMRect): boolean =>
      left <= clientX && clientX <= right && top - 2 <= clientY && clientY <= bottom + 2;
    const name = names.find(({ range }) => [...range.getClientRects()].some(isUnder));
    this.#close();
    if (name) this.#tip.show(name.range, name.signature);
  }

  #press(event: KeyboardEvent): void {
    if (event.key === 'Escape') return this.#close();
    const figure = figureOf(event);
    if (!figure || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    // Until Enter is pressed, the arrows scroll the code as they do anywhere.
    const stepping = this.#reached !== undefined && this.#tip.open;
    const step = stepping ? STEPS[event.key] : event.key === 'Enter' ? 0 : undefined;
    if (step === undefined) return;
    event.preventDefault();
    this.#reached = (this.#reached ?? 0) + step;
    void this.#showReached(figure, this.#work.start());
  }

  async #showReached(figure: HTMLElement, signal: AbortSignal): Promise<void> {
    const names = await this.#namesIn(figure);
    if (signal.aborted) return;
    const name = names.at((this.#reached ?? 0) % names.length);
    if (!name) return this.#messages.note(figure, 'There are no types to show');
    name.range.startContainer.parentElement?.scrollIntoView({ block: 'nearest' });
    this.#tip.show(name.range, name.signature);
    this.#messages.say(name.signature);
  }

  async #namesIn(figure: HTMLElement): Promise<(ShownName & { range: Range })[]> {
    const { file, lines, firstLine = 1 } = readFigure(figure);
    const known = (await this.#files())?.[file];
    const elements = linesOf(figure);
    return (known ? shownNames(known, lines, firstLine) : []).map((name) => ({
      ...name,
      range: rangeIn(elements[name.line] ?? figure, name.start, name.end),
    }));
  }

  #close(): void {
    this.#work.cancel();
    this.#reached = undefined;
    this.#tip.hide();
  }
}

function figureOf({ target }: Event): HTMLElement | undefined {
  const code = target instanceof Element ? target.closest(TYPED_CODE) : null;
  return code?.closest('figure') ?? undefined;
}
