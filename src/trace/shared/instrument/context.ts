import type { Editor } from './editor.ts';
import type { Original } from './original.ts';
import type { Node } from './tree.ts';
import type { Variables } from './variables.ts';

/** The code as its author wrote it. */
export type Authored = Pick<Original, 'find' | 'around' | 'rangeOf' | 'nameOf'>;

/** What every part of the instrumenter works with. */
export interface Context {
  code: string;
  editor: Editor;
  original: Authored;
  parents: Map<Node, Node>;
  variables: Variables;
  visit(node: Node): void;
}
