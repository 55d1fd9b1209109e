import type { Position } from '../../snippet/position.ts';

export interface Compiled {
  code: string;
  /** The `mappings` field of the source map. Stripped code has none, since nothing in it has moved. */
  mappings?: string;
  /** The packages to load first. Absent if the code imports nothing. */
  packages?: string[];
  /** The code runs as a classic script, and not as a module. */
  script?: boolean;
  /** The text was read as JavaScript. */
  javascript?: boolean;
}

/** What esbuild makes. */
export type Mapped = Compiled & { mappings: string };

export interface CompileError {
  message: string;
  /** Absent if the compiler gave up on the text as a whole. */
  position?: Position;
}

export type CompileResult<Code = Compiled> =
  ({ ok: true } & Code) | { ok: false; errors: CompileError[] };
