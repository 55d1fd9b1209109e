import { withScriptNames } from '../../inspect/script-names.ts';
import type { ConsoleEntry, ConsoleSink } from '../../inspect/shared/entry.ts';
import { createOutputBudget } from '../shared/budget.ts';
import { MAX_ENTRY_CHARACTERS, MAX_SNAPSHOT_NODES } from '../shared/limits.ts';
import type { Send } from './channel.ts';

const { apply } = Reflect;
const { hasOwn } = Object;
const { slice } = String.prototype;

/** Text as the page gets it: with scripts by name, and no longer than an entry may be. */
export function clip(printed: string): string {
  const text = withScriptNames(printed);
  const excess = text.length - MAX_ENTRY_CHARACTERS;
  if (excess <= 0) return text;
  return `${apply(slice, text, [0, MAX_ENTRY_CHARACTERS])}… ${excess} more characters`;
}

export interface Sink extends ConsoleSink {
  append(index: number, text: string): void;
  /** Counts text toward the limit without sending it. */
  discard(text: string): void;
}

/** Sends each entry at once: a batch would be lost if the next statement never returned. */
export function createSink(send: Send): Sink {
  const fits = createOutputBudget();
  let written = 0;
  let nodes = 0;
  let flooded = false;

  function charge(text: string, newEntries = 1): boolean {
    if (flooded) return false;
    flooded = !fits(text, newEntries);
    if (flooded) send({ type: 'flooded' });
    return !flooded;
  }

  function trim(entry: ConsoleEntry): ConsoleEntry {
    if (hasOwn(entry, 'snapshot')) nodes += entry.snapshot?.nodes.length ?? 0;
    const trimmed = { ...entry, text: clip(entry.text) };
    return nodes > MAX_SNAPSHOT_NODES ? { ...trimmed, snapshot: undefined } : trimmed;
  }

  return {
    write(untrimmed) {
      const entry = trim(untrimmed);
      if (charge(entry.text)) send({ type: 'entry', entry });
      return written++;
    },
    amend(index, entry) {
      if (!flooded) send({ type: 'amend', index, entry: trim(entry) });
    },
    append(index, text) {
      if (charge(text, 0)) send({ type: 'append', index, text });
    },
    discard: (text) => void charge(text, 0),
    clear() {
      if (charge('')) send({ type: 'clear' });
    },
  };
}
