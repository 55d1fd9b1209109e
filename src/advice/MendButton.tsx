import { createContext, use, type ReactNode } from 'react';
import type { Snippet } from '../snippet/snippet.ts';
import type { Readable } from '../state/store.ts';
import { useStore } from '../state/use-store.ts';
import type { Mend } from './shared/types.ts';

/** The text that a pane's errors are about, and the way to change it. */
export interface Mender {
  snippet: Readable<Snippet>;
  apply(mend: Mend): void;
}

export const MenderContext = createContext<Mender | undefined>(undefined);

/** Edits fit only the text that they were made for, so the button is off once that has changed. */
export function MendButton({ mend, text }: { mend: Mend; text?: string }): ReactNode {
  const { snippet, apply } = use(MenderContext)!;
  return (
    <button
      key={mend.label}
      className="button button-outline advice-mend"
      translate="yes"
      disabled={useStore(snippet).text !== text}
      onClick={() => apply(mend)}
    >
      {mend.label}
    </button>
  );
}
