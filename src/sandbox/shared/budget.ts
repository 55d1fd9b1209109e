import { MAX_ENTRIES, MAX_OUTPUT_CHARACTERS } from './limits.ts';

/**
 * Returns a function that charges text, by default as one new entry, and says whether it still fits.
 * The worker keeps one so that it stops sending; the page keeps another because it does not trust
 * the worker.
 */
export function createOutputBudget(): (text: string, newEntries?: number) => boolean {
  let entries = 0;
  let characters = 0;
  return (text, newEntries = 1) => {
    entries += newEntries;
    characters += text.length;
    return entries <= MAX_ENTRIES && characters <= MAX_OUTPUT_CHARACTERS;
  };
}
