import type { MouseEvent, ReactNode } from 'react';
import { focusContent } from '../../ui/focus.ts';

/** Sent to the document. The workbench answers, since it may first have to show its pane. */
export const SKIP_TO_EDITOR = 'skip-to-editor';

/** The address is left alone, because its fragment may hold the code. */
const instead =
  (action: () => void) =>
  (event: MouseEvent): void => {
    event.preventDefault();
    action();
  };

export function SkipLinks({ editor }: { editor: boolean }): ReactNode {
  return (
    <>
      <a className="header-skip" href="#main" onClick={instead(focusContent)}>
        Skip to the content
      </a>
      {editor && (
        <a
          className="header-skip"
          href="#code-pane"
          onClick={instead(() => document.dispatchEvent(new Event(SKIP_TO_EDITOR)))}
        >
          Skip to the editor
        </a>
      )}
    </>
  );
}
