import type { Advice } from '../../advice/shared/types.ts';
import type { Snippet } from '../../snippet/snippet.ts';
import type { Range } from '../../snippet/position.ts';
import type { Declarations } from './declarations.ts';

export const MAX_LISTED_PROBLEMS = 100;

export interface Problem {
  message: string;
  /** TypeScript's own number, such as 2322. */
  code: number;
  /** `syntax` problems are also reported by the compiler. */
  kind: 'syntax' | 'type';
  range: Range;
  advice?: Advice;
}

/** Offsets count UTF-16 units from the start of the text. */
export interface Span {
  start: number;
  end: number;
}

export interface Description {
  signature: string;
  /** Markdown. */
  documentation: string;
}

export interface Completion {
  name: string;
  /** TypeScript's `ScriptElementKind`, such as `method`. */
  kind: string;
  sortText: string;
  insertText?: string;
  replaces?: Span;
}

export interface SignatureHelp {
  signatures: (Description & { parameters: string[] })[];
  activeSignature: number;
  activeParameter: number;
}

/** The answer to a `// ^?` comment. */
export interface TypeQuery {
  /** The comment's line. */
  line: number;
  /** What hovering shows at the place above the caret, or why there is nothing. */
  text: string;
}

/** Every request carries the whole text, so the service holds no state that could go stale. */
export interface TypeService {
  problems(snippet: Snippet): Promise<Problem[]>;
  hover(snippet: Snippet, offset: number): Promise<(Description & Span) | undefined>;
  /** The answers to the text's `// ^?` comments, in order. */
  queries(snippet: Snippet): Promise<TypeQuery[]>;
  completions(snippet: Snippet, offset: number): Promise<Completion[]>;
  describeCompletion(
    snippet: Snippet,
    offset: number,
    name: string,
  ): Promise<Description | undefined>;
  signatureHelp(snippet: Snippet, offset: number): Promise<SignatureHelp | undefined>;
  /** Where the name at `offset` is declared, and every place it is used. */
  references(snippet: Snippet, offset: number): Promise<(Span & { isDefinition: boolean })[]>;
  /** The edits that rename the name at `offset`, or why it cannot be renamed. */
  renameEdits(
    snippet: Snippet,
    offset: number,
    name: string,
  ): Promise<{ edits: (Span & { text: string })[] } | { refusal: string }>;
  /**
   * Checks `probe`, a module that imports the snippet as `./main`. For each of the probe's
   * exported type aliases, `types` holds the type as TypeScript writes it out.
   */
  probe(
    snippet: Snippet,
    probe: string,
  ): Promise<{ problems: Problem[]; types: Record<string, string> }>;
}

/** A request that needs declarations fails with `missingDeclarations` until they are supplied. */
export interface TypeWorker extends TypeService {
  supply(name: string, declarations: Declarations): void;
}
