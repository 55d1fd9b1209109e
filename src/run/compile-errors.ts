import type { CompileError } from '../compiler/shared/compile.ts';
import type { OutputEntry } from '../output/shared/types.ts';
import { SOURCE_NAME } from '../snippet/position.ts';

/** Only the first error gets advice: the rest often share its cause. */
export function compileErrorEntries(errors: CompileError[], text: string): OutputEntry[] {
  return errors.map(({ message, position }, index) => {
    const place = position ? `\n    at ${SOURCE_NAME}:${position.line}:${position.column}` : '';
    const source = index === 0 ? ({ language: 'typescript', text } as const) : undefined;
    return { level: 'error', text: message + place, depth: 0, source };
  });
}
