import ts from 'typescript';
import { positionAt } from '../../../snippet/position.ts';
import { DEFAULT_OPTIONS } from '../../../snippet/snippet.ts';
import { readProject } from '../../../typecheck/node/service.ts';
import type { Project } from '../../../typecheck/shared/project.ts';
import { builtInNames } from './built-ins.ts';
import { directiveNames, syntaxNames } from './syntax.ts';

export interface Use {
  name: string;
  line: number;
}

/** Every construct and built-in that a text uses, once for each line that it is on. */
export function scan(text: string): Promise<Use[]> {
  return readProject({ text, options: DEFAULT_OPTIONS }, (project) => usesIn(text, project));
}

function usesIn(text: string, { service, files }: Project): Use[] {
  const program = service.getProgram()!;
  const checker = program.getTypeChecker();
  const uses = new Map<string, Use>();
  function add(name: string, offset: number): void {
    const { line } = positionAt(text, offset);
    uses.set(`${line} ${name}`, { name, line });
  }
  function visit(node: ts.Node): void {
    for (const name of [...syntaxNames(node), ...builtInNames(node, checker)]) {
      add(name, node.getStart());
    }
    ts.forEachChild(node, visit);
  }
  for (const { path } of files) program.getSourceFile(path)?.statements.forEach(visit);
  for (const { name, offset } of directiveNames(text)) add(name, offset);
  return [...uses.values()];
}
