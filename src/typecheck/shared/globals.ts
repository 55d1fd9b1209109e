/** Fits the sandbox's globals around other global declarations, which they would clash with. */
import ts from 'typescript';

function parse(text: string): ts.SourceFile {
  return ts.createSourceFile('text.ts', text, ts.ScriptTarget.Latest);
}

function namesOf(statement: ts.Statement): string[] {
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as ts.DeclarationStatement];
  return declarations.flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : []));
}

function without(globals: string, clashes: (statement: ts.Statement) => boolean): string {
  return parse(globals)
    .statements.filter((statement) => !clashes(statement))
    .map(({ pos, end }) => globals.slice(pos, end))
    .join('');
}

/** Leaves what the DOM lacks, such as `process`. */
export function besideDom(globals: string, dom: string): string {
  const found = dom.matchAll(/^(?:interface|type|declare \w+) (\w+)/gm);
  const taken = new Set(Array.from(found, ([, name]) => name));
  return without(globals, (statement) => namesOf(statement).some((name) => taken.has(name)));
}

/** A script may have a `process` of its own, as it may in a browser. */
export function besideScripts(globals: string, files: { text: string }[]): string {
  const isValue = (statement: ts.Statement): boolean =>
    ts.isVariableStatement(statement) || ts.isFunctionDeclaration(statement);
  const scripts = files.map(({ text }) => parse(text)).filter((file) => !ts.isExternalModule(file));
  const taken = new Set(
    scripts.flatMap(({ statements }) => statements.filter(isValue).flatMap(namesOf)),
  );
  return without(globals, (each) => isValue(each) && namesOf(each).some((name) => taken.has(name)));
}
