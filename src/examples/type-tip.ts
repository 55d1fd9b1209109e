const MARGIN = 8;
const HIGHLIGHT = 'typed-name';

/** The tooltip that gives a name's type. It follows the name for as long as that is in sight. */
export class TypeTip {
  readonly #element = document.createElement('div');
  readonly #column: HTMLElement;
  #name: Range | undefined;

  constructor(column: HTMLElement, signal: AbortSignal) {
    this.#column = column;
    this.#element.className = 'type-tip';
    this.#element.setAttribute('role', 'tooltip');
    this.#element.translate = false;
    addEventListener('scroll', () => this.#place(), { signal, capture: true });
    addEventListener('resize', () => this.#place(), { signal });
    signal.addEventListener('abort', () => this.hide());
  }

  get open(): boolean {
    return this.#name !== undefined;
  }

  contains(target: EventTarget | null): boolean {
    return target === this.#element;
  }

  show(name: Range, signature: string): void {
    this.#name = name;
    this.#element.textContent = signature;
    (this.#column.closest('main') ?? document.body).append(this.#element);
    if ('highlights' in CSS) CSS.highlights.set(HIGHLIGHT, new Highlight(name));
    this.#place();
  }

  hide(): void {
    this.#name = undefined;
    this.#element.remove();
    if ('highlights' in CSS) CSS.highlights.delete(HIGHLIGHT);
  }

  #place(): void {
    if (!this.#name) return;
    const name = this.#name.getBoundingClientRect();
    const column = this.#column.getBoundingClientRect();
    if (name.bottom <= column.top || name.top >= column.bottom) return this.hide();

    const { clientWidth, clientHeight } = document.documentElement;
    const { style } = this.#element;
    const roomAbove = name.top - MARGIN;
    const roomBelow = clientHeight - name.bottom - MARGIN;
    style.maxHeight = `${Math.max(roomAbove, roomBelow)}px`;
    const { width, height } = this.#element.getBoundingClientRect();
    // Above is better: a finger, or the pointer itself, covers what is below.
    style.top = `${height <= roomAbove || roomAbove > roomBelow ? name.top - height : name.bottom}px`;
    style.left = `${Math.max(MARGIN, Math.min(name.left, clientWidth - width - MARGIN))}px`;
  }
}
