import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { cached, digest } from '../../lessons/node/build/cache.ts';
import { positionAt, SOURCE_NAME } from '../../snippet/position.ts';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import { createNodeTypeService } from '../../typecheck/node/service.ts';
import { checkerStamp } from '../../typecheck/node/stamp.ts';
import type { TypeService } from '../../typecheck/shared/types.ts';
import type { NameTypes, TypedName } from '../shared/example-files.ts';

let version: string | undefined;
let service: TypeService | undefined;

/** What the editor's hover says of each name in `text`. */
export function nameTypes(text: string): Promise<NameTypes> {
  version ??= digest([
    checkerStamp(),
    readFileSync(new URL('./name-types.ts', import.meta.url), 'utf8'),
  ]);
  return cached([version, text], async () => {
    service ??= createNodeTypeService();
    const names: TypedName[] = [];
    const signatures: string[] = [];
    for (const node of namesIn(text)) {
      const start = node.getStart();
      const { signature } = (await service.hover({ text, options: DEFAULT_OPTIONS }, start)) ?? {};
      if (!signature) continue;
      if (!signatures.includes(signature)) signatures.push(signature);
      const { line, column } = positionAt(text, start);
      names.push([line, column, node.getWidth(), signatures.indexOf(signature)]);
    }
    return { names, signatures };
  });
}

function namesIn(text: string): ts.Node[] {
  const names: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isMemberName(node) || node.kind === ts.SyntaxKind.ThisKeyword) names.push(node);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(SOURCE_NAME, text, ts.ScriptTarget.Latest, true));
  return names;
}
