/** Longer than the waits for syntax errors, type errors and checks, so all are said together. */
export const TYPING_PAUSE_MS = 1200;
export const GATHER_MS = 300;
export const PATIENCE_MS = 3000;

export interface Report {
  /** A sentence or two for each topic. A topic with nothing known is undefined. */
  topics: Record<string, string | undefined>;
  /** More results are on their way. */
  busy: boolean;
}

/** Decides when results are spoken: after the reader has acted and paused, and only what is news. */
export class Announcer {
  readonly #read: () => Report;
  readonly #speak: (message: string) => void;
  readonly #said = new Map<string, string>();
  #awake = false;
  #waited = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(read: () => Report, speak: (message: string) => void) {
    this.#read = read;
    this.#speak = speak;
  }

  edited(): void {
    this.#wake(TYPING_PAUSE_MS);
  }

  /** Someone who presses Run is owed an answer, even the same one. */
  asked(): void {
    this.#said.clear();
    this.#wake(GATHER_MS);
  }

  /** A result came in. It never cuts a pause in typing short. */
  changed(): void {
    if (this.#awake && this.#timer === undefined) this.#wait(GATHER_MS);
  }

  /** Silent until the reader acts: a page that has just opened is being read. */
  sleep(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#awake = false;
    this.#said.clear();
  }

  #wake(delay: number): void {
    this.#awake = true;
    this.#waited = 0;
    this.#wait(delay);
  }

  #wait(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#announce(), delay);
  }

  #announce(): void {
    this.#timer = undefined;
    const { topics, busy } = this.#read();
    if (busy && this.#waited < PATIENCE_MS) {
      this.#waited += GATHER_MS;
      return this.#wait(GATHER_MS);
    }
    const news: string[] = [];
    for (const [topic, text] of Object.entries(topics)) {
      if (text === undefined || text === this.#said.get(topic)) continue;
      this.#said.set(topic, text);
      news.push(text);
    }
    if (news.length > 0) this.#speak(news.join(' '));
  }
}
