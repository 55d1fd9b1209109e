import type { Editor } from './editor.ts';
import type { Original } from './original.ts';
import type { Node } from './tree.ts';
import type { Variables } from './variables.ts';

/** What every part of the instrumenter works with. */
export interface Context {
  code: string;
  editor: Editor;
  original: Original;
  parents: Map<Node, Node>;
  variables: Variables;
  visit(node: Node): void;
}
