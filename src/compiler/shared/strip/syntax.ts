/** A node of the parser's tree, with the fields that the stripper reads. Each type has only some. */
export interface Syntax {
  type: string;
  start: number;
  end: number;
  name?: string;
  kind?: string;
  importKind?: string;
  exportKind?: string;
  abstract?: boolean;
  computed?: boolean;
  declare?: boolean;
  definite?: boolean;
  optional?: boolean;
  accessor?: boolean;
  id?: Syntax | null;
  key?: Syntax;
  left?: Syntax;
  right?: Syntax;
  local?: Syntax;
  param?: Syntax | null;
  value?: Syntax | null;
  source?: Syntax | null;
  expression?: Syntax;
  declaration?: Syntax | null;
  returnType?: Syntax;
  typeAnnotation?: Syntax;
  typeArguments?: Syntax;
  typeParameters?: Syntax;
  superTypeParameters?: Syntax;
  body?: Syntax | Syntax[];
  consequent?: Syntax | Syntax[];
  params?: Syntax[];
  decorators?: Syntax[];
  implements?: Syntax[];
  specifiers?: Syntax[];
}

/** Thrown where blanking is not enough. */
export class NeedsEsbuild extends Error {
  /** What in the text is to blame, in the plural, where that can be said. */
  readonly cause: string | undefined;

  constructor(cause?: string) {
    super();
    this.cause = cause;
  }
}

/** Calls back with each child of a node, and the name of the field that holds it. */
export function forEachChild(node: Syntax, visit: (child: Syntax, field: string) => void): void {
  for (const field in node) {
    const held = node[field as keyof Syntax] as Partial<Syntax> | (Syntax | null)[] | null;
    if (typeof held !== 'object' || held === null) continue;
    if (Array.isArray(held)) {
      for (const each of held) if (each) visit(each, field);
    } else if (held.type) visit(held as Syntax, field);
  }
}
