import type { Position } from '../../snippet/position.ts';

export interface Compiled {
  code: string;
  /** The `mappings` field of the source map. */
  mappings: string;
  /** The packages to load first. Absent if the code imports nothing. */
  packages?: string[];
  /** The code runs as a classic script, and not as a module. */
  script?: boolean;
  /** The text was read as JavaScript. */
  javascript?: boolean;
}

export interface CompileError {
  message: string;
  /** Absent if the compiler gave up on the text as a whole. */
  position?: Position;
}

export type CompileResult = ({ ok: true } & Compiled) | { ok: false; errors: CompileError[] };
