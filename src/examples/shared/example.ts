import type { Range } from '../../snippet/position.ts';

/** An example that the reader has asked to try. */
export interface TriedExample {
  file: string;
  language: 'typescript' | 'python';
  /** The whole file. */
  text: string;
  /** The part that the prose shows, if it shows only a part. */
  region?: Range;
}
