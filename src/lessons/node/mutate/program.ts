/** Separates the code of a solution that checks can reach from its demonstration. */
import ts from 'typescript';

/** Spaces in place of a range, so that the rest keeps its lines and columns. */
export function blank(text: string, start: number, end: number): string {
  return text.slice(0, start) + text.slice(start, end).replace(/[^\n]/g, ' ') + text.slice(end);
}

export function parse(text: string): ts.SourceFile {
  return ts.createSourceFile('solution.ts', text, ts.ScriptTarget.Latest, true);
}

export function descendants(node: ts.Node): ts.Node[] {
  const found = [node];
  for (const each of found) each.forEachChild((child) => void found.push(child));
  return found;
}

/**
 * The solution with its demonstration blanked. The first reading starts the demonstration after the
 * last export. Each further one starts it a statement later, as set-up may follow an export.
 */
export function withoutDemonstration(text: string): string[] {
  const file = parse(text);
  const statements: ts.Node[] = [...file.statements];
  const uses = findUses(file);

  function reading(end: number): string {
    const kept = new Set(statements.filter(isExport));
    const setUp = statements.slice(0, end).filter((each) => !declares(each) && !prints(each));
    for (const statement of kept) {
      for (const used of uses.get(statement) ?? []) kept.add(used);
      for (const each of setUp) {
        // Set-up that names nothing of ours can still matter: it may patch a built-in.
        if (uses.get(each)?.has(statement) || uses.get(each)?.size === 0) kept.add(each);
      }
    }
    return statements
      .filter((each) => !kept.has(each))
      .reduce((rest, each) => blank(rest, each.getStart(), each.end), text);
  }

  const first = statements.map(isExport).lastIndexOf(true) + 1;
  const ends = Array.from({ length: statements.length - first + 1 }, (_, at) => first + at);
  return [...new Set(ends.map(reading))];
}

/** For each top-level statement, the others whose declarations it names. */
function findUses(file: ts.SourceFile): Map<ts.Node, Set<ts.Node>> {
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  const checker = ts.createProgram([file.fileName], options, host).getTypeChecker();

  function declarationsOf(name: ts.Identifier): ts.Node[] {
    const { parent } = name;
    if (ts.isShorthandPropertyAssignment(parent) && parent.name === name) {
      return checker.getShorthandAssignmentValueSymbol(parent)?.declarations ?? [];
    }
    if (ts.isExportSpecifier(parent)) {
      return checker.getExportSpecifierLocalTargetSymbol(parent)?.declarations ?? [];
    }
    return checker.getSymbolAtLocation(name)?.declarations ?? [];
  }

  return new Map(
    file.statements.map((statement) => {
      const used = descendants(statement)
        .filter(ts.isIdentifier)
        .flatMap(declarationsOf)
        .flatMap((node) => ts.findAncestor(node, ({ parent }) => parent === file) ?? []);
      return [statement, new Set(used.filter((each) => each !== statement))];
    }),
  );
}

function isExport(node: ts.Node): boolean {
  if (ts.isExportDeclaration(node) || ts.isExportAssignment(node)) return true;
  const modifiers = ts.canHaveModifiers(node) ? ts.getModifiers(node) : undefined;
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
}

/** Only declarations can take a modifier. */
function declares(statement: ts.Node): boolean {
  return ts.canHaveModifiers(statement);
}

function prints(statement: ts.Node): boolean {
  return descendants(statement).some(
    (node) =>
      ts.isIdentifier(node) && node.text === 'console' && !ts.findAncestor(node, ts.isFunctionLike),
  );
}
