import ts from 'typescript';
import { adviseOnDiagnostic, followableMessage } from '../../advice/shared/checker-advice.ts';
import type { Position } from '../../snippet/position.ts';
import { MAX_LISTED_PROBLEMS, type Problem } from './types.ts';

/** Syntax errors first, then type errors, each in the order of `paths`. */
export function problemsIn(service: ts.LanguageService, paths: string[]): Problem[] {
  const checker = service.getProgram()!.getTypeChecker();
  const list = (found: ts.Diagnostic[], kind: Problem['kind'], advised: number): Problem[] =>
    found.map((each, index) => ({
      ...toProblem(each, kind, each.file?.fileName === paths.at(-1)),
      advice: index < advised ? adviseOnDiagnostic(each, kind, checker) : undefined,
    }));
  const unparsed = paths.flatMap((path) => service.getSyntacticDiagnostics(path));
  const mistyped = paths.flatMap((path) => service.getSemanticDiagnostics(path));
  // After a syntax error the parse is a guess, and advice that rested on it could be wrong.
  const advised = unparsed.length > 0 ? 0 : MAX_LISTED_PROBLEMS;
  return [...list(unparsed, 'syntax', 1), ...list(mistyped, 'type', advised)];
}

function toProblem(diagnostic: ts.Diagnostic, kind: Problem['kind'], inLast: boolean): Problem {
  const { file, start = 0, length = 0, code } = diagnostic;
  // The very end of an earlier file is the first line of the next.
  const end = file && !inLast ? file.text.trimEnd().length : Infinity;
  const locate = (offset: number): Position => {
    const place = file?.getLineAndCharacterOfPosition(Math.min(offset, end));
    return { line: (place?.line ?? 0) + 1, column: (place?.character ?? 0) + 1 };
  };
  return {
    message: followableMessage(diagnostic),
    code,
    kind,
    range: { start: locate(start), end: locate(start + length) },
  };
}
