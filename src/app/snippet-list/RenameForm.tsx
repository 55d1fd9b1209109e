import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { renameSnippet } from '../../storage/snippet-changes.ts';
import type { ListedSnippet } from '../../storage/snippets.ts';
import { useServices } from '../use-services.ts';

interface RenameFormProps {
  snippet: ListedSnippet;
  onDone(): void;
}

export function RenameForm({ snippet, onDone }: RenameFormProps): ReactNode {
  const { storage, snippets } = useServices();
  const [name, setName] = useState(snippet.label);
  const [refusal, setRefusal] = useState<string>();
  const refusalId = useId();
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, []);

  const save = (): void => {
    const reason = name === snippet.label ? undefined : renameSnippet(storage, snippet.key, name);
    if (reason) return setRefusal(reason);
    snippets.refresh();
    onDone();
  };
  return (
    <form
      className="snippet-rename"
      onSubmit={(event) => {
        event.preventDefault();
        save();
      }}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
        // It would close the whole dialog.
        event.preventDefault();
        onDone();
      }}
    >
      <input
        ref={field}
        className="dialog-field"
        aria-label="Name"
        aria-invalid={refusal !== undefined}
        aria-describedby={refusal && refusalId}
        autoComplete="off"
        dir="auto"
        value={name}
        onChange={({ target }) => {
          setName(target.value);
          setRefusal(undefined);
        }}
      />
      <button className="button button-outline">Save</button>
      <button className="button" type="button" onClick={onDone}>
        Cancel
      </button>
      {refusal && (
        <p id={refusalId} role="alert">
          {refusal}
        </p>
      )}
    </form>
  );
}
