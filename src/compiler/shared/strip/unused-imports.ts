import { nextToken } from '../../../text/next-token.ts';
import { Blanks } from './blanks.ts';
import { forEachChild, NeedsEsbuild, type Syntax } from './syntax.ts';

const DECLARES = new Set(['id', 'param', 'params']);
const IS_A_LABEL = new Set(['key', 'property', 'label', 'exported', 'meta']);

/** For each name that the code spells, whether it also declares one so named, or might. */
function namesIn(program: Syntax): Map<string, boolean> {
  const names = new Map<string, boolean>();
  function visit(node: Syntax, declaring: boolean): void {
    if (node.type === 'Identifier') names.set(node.name!, declaring || !!names.get(node.name!));
    if (node.source && node.type !== 'ImportExpression') return;
    forEachChild(node, (child, field) => {
      if (IS_A_LABEL.has(field) && !node.computed) return;
      // The right of a pattern is its default value.
      visit(child, DECLARES.has(field) || (declaring && field !== 'right'));
    });
  }
  visit(program, false);
  return names;
}

/** Blanks the imports that no value uses, as `tsc` drops them. They may name types. */
export function dropUnusedImports(code: string, program: Syntax): string {
  const statements = program.body as Syntax[];
  const imports = statements.filter(({ source, specifiers }) => source && specifiers);
  if (imports.length === 0) return code;
  const names = namesIn(program);
  const blanks = new Blanks(code);
  function isUnused({ type, local }: Syntax): boolean {
    if (type === 'ExportSpecifier') return false;
    // Only a compiler that follows scopes can tell whose each mention is.
    if (names.get(local!.name!)) throw new NeedsEsbuild();
    return !names.has(local!.name!);
  }
  for (const statement of imports) {
    const { start, source, specifiers = [] } = statement;
    if (nextToken(code, start + 'import'.length) === source!.start) continue;
    const unused = specifiers.filter(isUnused);
    if (unused.length === specifiers.length) {
      blanks.blank(statement);
      const before = statements[statements.indexOf(statement) - 1];
      if (before && code[before.end - 1] !== ';') blanks.write(start, ';');
      continue;
    }
    for (const specifier of unused) {
      blanks.blank(specifier);
      // In `import a, * as b`, the only comma comes first.
      const last = specifier.type === 'ImportNamespaceSpecifier';
      blanks.blankNext(',', (last ? specifiers[0]! : specifier).end);
    }
  }
  return blanks.toString();
}
