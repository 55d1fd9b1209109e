import { PACKAGE_SCRIPT } from './script-name.ts';

const PLACE = new RegExp(`${PACKAGE_SCRIPT}((?:node:)?[\\w@./-]+)(?::\\d+)*`, 'g');
const LONG_RUN = new RegExp(`(?:\\n +at .*${PACKAGE_SCRIPT}.*){4,}`, 'g');

/**
 * Shortens the frames inside packages. Their lines are those of a bundle that nobody sees, so a
 * frame keeps only its package, and a long run keeps only its ends.
 */
export function tidyPackageFrames(text: string): string {
  if (!text.includes(PACKAGE_SCRIPT)) return text;
  return text
    .replace(LONG_RUN, (run) => {
      const [, first = '', ...rest] = run.split('\n');
      const indent = first.slice(0, first.indexOf('at'));
      return `\n${first}\n${indent}... ${rest.length - 1} more frames in packages\n${rest.at(-1)}`;
    })
    .replace(PLACE, '$1');
}
