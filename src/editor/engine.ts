import type { SnippetOptions } from '../snippet/snippet.ts';
import type { Position, Range } from '../snippet/position.ts';
import type { LineNote } from '../output/line-notes.ts';
import type { Problem } from '../typecheck/shared/types.ts';

export type Language = 'typescript' | 'python';

export const LANGUAGES = {
  typescript: { name: 'TypeScript', extension: 'ts' },
  python: { name: 'Python', extension: 'py' },
} as const;

export const TAB_SIZE: Record<Language, number> = { typescript: 2, python: 4 };

/** Monaco does not support touch or phones. editor.css wraps the textarea on the same screens. */
export const LIGHT_SCREENS = '(pointer: coarse), (max-width: 480px)';

/** How many documents keep their undo history. */
export const KEPT_DOCUMENTS = 6;

export interface EditorDocument {
  /** Each key has its own undo history and view state. */
  key: string;
  language: Language;
  text: string;
  options: SnippetOptions;
  label: string;
}

export interface EditorHandle {
  focus(): void;
  /** Moves the cursor there, and focuses. */
  reveal(position: Position): void;
}

export interface Opener {
  /** Moves the cursor there, and scrolls it near the top. The focus stays where it is. */
  openAt(position: Position): void;
}

/** What an engine takes over from the textarea. */
export interface Handover {
  /** Earlier texts that Undo should reach, oldest first. */
  history: string[];
  anchor: number;
  cursor: number;
  scrollTop: number;
  scrollLeft: number;
  /** The first line in view and its distance below the top edge, if the text is scrolled. */
  topLine: { line: number; top: number } | undefined;
  focused: boolean;
}

export interface Engine extends EditorHandle, Opener {
  /** A changed text under the same key is one undoable edit, and is not reported as a change. */
  show(document: EditorDocument): void;
  mark(problems: readonly Problem[]): void;
  /** Marks the range and scrolls to it. Focus and the cursor stay where they are. */
  highlight(range: Range | undefined): void;
  /** Draws notes after their lines, outside the text. They follow edits until the next call. */
  annotate(notes: readonly LineNote[]): void;
  /** Gives whole lines a faint background. */
  tint(lines: readonly number[]): void;
  /** Takes up the text size and the wrapping that the CSS now gives. */
  restyle(): void;
  dispose(): void;
}

export interface EngineSetup {
  host: HTMLElement;
  document: EditorDocument;
  handover: Handover | undefined;
  /** The id of the element that says how to leave the editor. It describes the input. */
  hintId: string;
  onChange: (text: string) => void;
}

/** What an engine's module exports. It must draw the text before it returns. */
export interface EngineModule {
  createEngine(setup: EngineSetup): Engine;
}
