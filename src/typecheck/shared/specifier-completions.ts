import ts from 'typescript';
import { nodeAt } from '../../advice/shared/checker-advice.ts';
import { spellings } from '../../compiler/shared/files/paths.ts';
import { ALL_PACKAGES, packageOf } from '../../packages/shared/names.ts';
import { namesOf, type OwnFile } from './own-files.ts';
import type { Project } from './project.ts';
import type { Completion } from './types.ts';

/** What may be imported, if `offset` is inside the quotes of an import. */
export function specifierCompletions(
  { service, files, specifiers }: Project,
  path: string,
  offset: number,
): Completion[] | undefined {
  const source = service.getProgram()?.getSourceFile(path);
  const node = source && nodeAt(source, offset - 1);
  if (!node || !ts.isStringLiteralLike(node) || !isSpecifier(node)) return undefined;
  const replaces = { start: node.getStart() + 1, end: node.end - (node.isUnterminated ? 0 : 1) };
  if (offset < replaces.start || offset > replaces.end) return undefined;
  // An open quote runs to the end of its line, over code that must stay.
  if (node.isUnterminated) replaces.end = offset;

  const holder = packageOf(node.text);
  const names = new Set([
    ...otherFiles(files, path),
    ...ALL_PACKAGES,
    ...specifiers().filter((each) => holder && packageOf(each) === holder),
  ]);
  return [...names].map((name) => ({ name, kind: 'module', sortText: '0', replaces }));
}

function isSpecifier({ parent }: ts.StringLiteralLike): boolean {
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword) ||
    (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent))
  );
}

/** The shortest spelling of each, which comes last. JSON keeps its ending, as Node demands. */
function otherFiles(files: OwnFile[], path: string): string[] {
  const importer = files.find((file) => file.path === path)?.name ?? '';
  const usual = [...spellings(importer, namesOf(files))]
    .filter(([, name]) => name !== importer)
    .filter(([spelling, name]) => spelling.endsWith('.json') === name.endsWith('.json'))
    .map(([spelling, name]) => [name, spelling.replace(/\.d$/, '')] as const);
  return [...new Map(usual).values()];
}
