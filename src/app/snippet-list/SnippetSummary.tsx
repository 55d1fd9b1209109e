import type { ReactNode } from 'react';
import type { ListedSnippet } from '../../storage/snippets.ts';
import { useServices } from '../use-services.ts';
import { currentTexts } from './actions.ts';

/** A snippet's name, and the start of its code, which tells untitled ones apart. */
export function SnippetSummary({ snippet }: { snippet: ListedSnippet }): ReactNode {
  const { code, python = '' } = currentTexts(useServices(), snippet.key);
  const start = (code?.text.trim() || python.trim()).slice(0, 120);
  return (
    <>
      <bdi className="snippet-name" translate="no">
        {snippet.label}
      </bdi>
      {start ? (
        <code className="snippet-start">{start}</code>
      ) : (
        <span className="snippet-start">Empty</span>
      )}
    </>
  );
}
