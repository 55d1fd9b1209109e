const NOTE_MS = 4000;

export interface Messages {
  /** Speaks to a screen reader alone. */
  say(text: string): void;
  /** Shows a passing note in a figure's caption, and speaks it. */
  note(figure: HTMLElement, text: string): void;
}

export function createMessages(signal: AbortSignal): Messages {
  const spoken = document.body.appendChild(document.createElement('div'));
  spoken.className = 'visually-hidden example-spoken';
  spoken.setAttribute('aria-live', 'polite');
  const shown = document.createElement('span');
  shown.className = 'example-note';
  shown.setAttribute('aria-hidden', 'true');
  let timer: ReturnType<typeof setTimeout> | undefined;
  signal.addEventListener('abort', () => spoken.remove());

  const say = (text: string): void => {
    spoken.replaceChildren(text);
    clearTimeout(timer);
    timer = setTimeout(() => {
      spoken.replaceChildren();
      shown.remove();
    }, NOTE_MS);
  };
  return {
    say,
    note(figure, text) {
      shown.textContent = text;
      figure.querySelector('figcaption')?.append(shown);
      say(text);
    },
  };
}
