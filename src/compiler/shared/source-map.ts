import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { SOURCE_NAME, type Position } from '../../snippet/position.ts';

/** Turns a place in compiled code into a place in the TypeScript; helpers have none. */
export type Locator = (compiled: Position) => Position | undefined;

export function createLocator(mappings: string | undefined): Locator {
  let map: TraceMap | undefined;
  return ({ line, column }) => {
    if (line < 1 || column < 1) return undefined;
    if (mappings === undefined) return { line, column };
    map ??= new TraceMap({ version: 3, sources: [SOURCE_NAME], names: [], mappings });
    const found = originalPositionFor(map, { line, column: column - 1 });
    return found.line === null ? undefined : { line: found.line, column: found.column + 1 };
  };
}
