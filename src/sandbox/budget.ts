import { MAX_ENTRIES, MAX_OUTPUT_CHARACTERS } from './limits.ts';

/**
 * Returns a function that charges one entry and says whether it still fits. The worker keeps
 * one so that it stops sending; the page keeps another because it does not trust the worker.
 */
export function createOutputBudget(): (text: string) => boolean {
  let entries = 0;
  let characters = 0;
  return (text) => {
    entries += 1;
    characters += text.length;
    return entries <= MAX_ENTRIES && characters <= MAX_OUTPUT_CHARACTERS;
  };
}
