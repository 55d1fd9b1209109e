import type { CompileError } from '../compiler/shared/compile.ts';
import type { OutputEntry } from '../output/shared/types.ts';
import { SOURCE_NAME } from '../snippet/position.ts';

export function compileErrorEntry({ message, position }: CompileError): OutputEntry {
  const place = position ? `\n    at ${SOURCE_NAME}:${position.line}:${position.column}` : '';
  return { level: 'error', text: message + place, depth: 0 };
}
