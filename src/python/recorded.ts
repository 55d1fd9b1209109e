import type { OutputEntry } from '../output/shared/types.ts';

const TRACEBACK = /^Traceback \(most recent call last\):$/m;

/** Output that was recorded at build time, as entries: one a line, and one for a traceback. */
export function recordedEntries(output: string): OutputEntry[] {
  const failure = TRACEBACK.exec(output)?.index ?? output.length;
  const printed = output.slice(0, failure);
  const lines = printed === '' ? [] : printed.replace(/\n$/, '').split('\n');
  const entries = lines.map((text): OutputEntry => ({ level: 'log', text, depth: 0 }));
  if (failure < output.length)
    entries.push({ level: 'error', text: output.slice(failure), depth: 0 });
  return entries;
}
