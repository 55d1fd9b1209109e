import ts from 'typescript';
import { readLibs } from '../../../typecheck/node/service.ts';
import { builtInNames } from './built-ins.ts';
import { directiveNames, syntaxNames } from './syntax.ts';

export interface Use {
  name: string;
  line: number;
}

const FILE = 'main.ts';
const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  strict: true,
  noLib: true,
  noResolve: true,
  types: [],
};

let libs: ts.SourceFile[] | undefined;

function parse(name: string, text: string): ts.SourceFile {
  const languageVersion = ts.ScriptTarget.ESNext;
  const jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  return ts.createSourceFile(name, text, { languageVersion, jsDocParsingMode }, true);
}

function checkerFor(source: ts.SourceFile): ts.TypeChecker {
  libs ??= Object.entries(readLibs()).map(([name, text]) => parse(name, text));
  const files = new Map([...libs, source].map((file) => [file.fileName, file]));
  const host: ts.CompilerHost = {
    ...ts.createCompilerHost(OPTIONS),
    getSourceFile: (name) => files.get(name),
  };
  return ts.createProgram([...files.keys()], OPTIONS, host).getTypeChecker();
}

/** Every construct and built-in that a text uses, once for each line that it is on. */
export function scan(text: string): Use[] {
  // Each file is a module, so that its own `name` or `Entry` does not merge with a global one.
  const source = parse(FILE, `${text}\nexport {};`);
  const checker = checkerFor(source);
  const uses = new Map<string, Use>();
  function add(name: string, offset: number): void {
    const line = source.getLineAndCharacterOfPosition(offset).line + 1;
    uses.set(`${line} ${name}`, { name, line });
  }
  function visit(node: ts.Node): void {
    for (const name of [...syntaxNames(node), ...builtInNames(node, checker)]) {
      add(name, node.getStart());
    }
    ts.forEachChild(node, visit);
  }
  source.statements.slice(0, -1).forEach(visit);
  for (const { name, offset } of directiveNames(text)) add(name, offset);
  return [...uses.values()];
}
