import { Instrumenter } from '@stryker-mutator/instrumenter';
import ts from 'typescript';
import { blank, descendants, parse } from './program.ts';

/** What `mutants.yaml` knows a mutant by. Both texts are on one line. */
export interface Change {
  original: string;
  mutant: string;
}

export interface Mutant extends Change {
  line: number;
  /** The whole program, changed. */
  text: string;
}

type Logger = ConstructorParameters<typeof Instrumenter>[0];
const SILENT = new Proxy({} as Logger, { get: () => () => false });

export function oneLine(code: string): string {
  return code.replace(/\s*\n\s*/g, ' ').trim();
}

export async function makeMutants(program: string): Promise<Mutant[]> {
  const file = parse(program);
  const { mutants } = await new Instrumenter(SILENT).instrument(
    [{ name: file.fileName, content: simplify(file), mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const offsetOf = ({ line, column }: { line: number; column: number }): number =>
    file.getPositionOfLineAndCharacter(line, 0) + column;

  return mutants
    .map(({ location, replacement, mutatorName }) => {
      const [start, end] = [offsetOf(location.start), offsetOf(location.end)];
      // Swapping `&&` and `||` changes precedence, which must not regroup the neighbours.
      const code = mutatorName === 'LogicalOperator' ? `(${replacement})` : replacement;
      return {
        original: oneLine(program.slice(start, end)),
        mutant: oneLine(replacement),
        line: location.start.line + 1,
        text: program.slice(0, start) + code + program.slice(end),
      };
    })
    .filter(({ original, mutant }) => original !== mutant)
    .sort((a, b) => a.line - b.line);
}

/**
 * Stryker skips all that stands before an `as`, such as a whole `new Proxy(…) as T`, and its parser
 * knows only legacy decorators. So it is shown the program without either.
 */
function simplify(file: ts.SourceFile): string {
  return descendants(file).reduce((text, node) => {
    if (ts.isAsExpression(node)) return blank(text, node.expression.end, node.end);
    const isHidden = ts.isDecorator(node) || node.kind === ts.SyntaxKind.AccessorKeyword;
    return isHidden ? blank(text, node.getStart(), node.end) : text;
  }, file.text);
}
