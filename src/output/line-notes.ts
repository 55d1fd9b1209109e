import { ansiSpans } from './shared/ansi.ts';
import type { OutputEntry } from './shared/types.ts';

/** What one line of the source printed last, and how many times it printed. */
export interface LineNote {
  line: number;
  text: string;
  count: number;
}

const MAX_NOTE_CHARACTERS = 80;

/** A run's notes are made again with every frame of output, from mostly the same entries. */
const summaries = new WeakMap<OutputEntry, string>();

/** One note for each line that printed, in the order of the lines. */
export function lineNotes(entries: readonly OutputEntry[]): LineNote[] {
  const notes = new Map<number, LineNote>();
  for (const entry of entries) {
    const { line, continued } = entry;
    if (line === undefined) continue;
    const note = notes.get(line) ?? { line, text: '', count: 0 };
    notes.set(line, note);
    // Python makes an entry of each line that one `print` writes.
    if (continued && note.count > 0) note.text = clip(`${note.text} ${summaryOf(entry)}`.trim());
    else Object.assign(note, { text: summaryOf(entry), count: note.count + 1 });
  }
  return [...notes.values()].sort((one, other) => one.line - other.line);
}

function summaryOf(entry: OutputEntry): string {
  const summary = summaries.get(entry) ?? clip(oneLine(entry));
  summaries.set(entry, summary);
  return summary;
}

function oneLine({ text, style }: OutputEntry): string {
  // A table's borders would fill the note.
  if (style === 'table') return '(table)';
  return ansiSpans(text)
    .map((span) => span.text)
    .join('')
    .split(/[\n\r\u2028\u2029]/)
    .map((line) => line.trim())
    .filter((line) => line !== '')
    .join(' ');
}

function clip(text: string): string {
  if (text.length <= MAX_NOTE_CHARACTERS) return text;
  // The cut must not leave half of a surrogate pair.
  return `${text.slice(0, MAX_NOTE_CHARACTERS - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
