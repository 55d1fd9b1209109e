import { Copy, Pencil, Plus, Trash2, Undo2, type LucideIcon } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useStore } from '../../state/use-store.ts';
import type { ListedSnippet } from '../../storage/snippets.ts';
import { Notice, type NoticeContent } from '../../ui/Notice.tsx';
import { useServices } from '../use-services.ts';
import { duplicate, erase, openSnippet, remove, restore, startNew } from './actions.ts';
import { RenameForm } from './RenameForm.tsx';
import { SnippetSummary } from './SnippetSummary.tsx';
import './snippet-manager.css';

interface RowActionProps {
  verb: string;
  of: ListedSnippet;
  Icon: LucideIcon;
  onClick(): void;
}

function RowAction({ verb, of, Icon, onClick }: RowActionProps): ReactNode {
  return (
    <button className="button" aria-label={`${verb} ${of.label}`} title={verb} onClick={onClick}>
      <Icon />
      <span className="snippet-verb">{verb}</span>
    </button>
  );
}

const rowOf = (key: string): string => `[data-snippet="${key}"]`;

export function SnippetManager({ onClose }: { onClose(): void }): ReactNode {
  const services = useServices();
  const { storage, snippets, session } = services;
  const all = useStore(snippets.all);
  const openKey = useStore(session.document).key;
  const trouble = useStore(storage.trouble);
  const [renaming, setRenaming] = useState<string>();
  const [notice, setNotice] = useState<NoticeContent>();

  // Most actions remove the button that was pressed, so each says where the focus goes next.
  const root = useRef<HTMLDivElement>(null);
  const [focus, setFocus] = useState({ on: '[aria-current=true]' });
  useEffect(() => root.current?.querySelector<HTMLElement>(focus.on)?.focus(), [focus]);
  const report = (on: string, content?: NoticeContent): void => {
    setNotice(content);
    setFocus({ on });
  };

  const deleteWithUndo = ({ key, label }: ListedSnippet): void => {
    const undo = remove(services, key);
    const perform = (): void => {
      undo();
      report(`${rowOf(key)} button`);
    };
    report('.notice button', {
      message: `Deleted “${label}”.`,
      actions: [{ label: 'Undo', perform }],
    });
  };

  const confirmErasing = ({ key, label }: ListedSnippet): void => {
    const perform = (): void => {
      erase(services, key);
      report('.button-primary');
    };
    report('.notice button', {
      message: `Erase “${label}” for good? This cannot be undone.`,
      actions: [
        { label: 'Cancel', perform: () => report(`${rowOf(key)} button`) },
        { label: 'Erase for good', perform },
      ],
    });
  };

  const liveRow = (snippet: ListedSnippet): ReactNode => {
    const { key } = snippet;
    if (key === renaming) {
      const done = (): void => {
        setRenaming(undefined);
        report(`${rowOf(key)} button`);
      };
      return <RenameForm snippet={snippet} onDone={done} />;
    }
    const open = (): void => {
      openSnippet(services, key);
      onClose();
    };
    const copy = (): void => report(`${rowOf(duplicate(services, snippet))} button`);
    return (
      <>
        <button className="snippet-summary" aria-current={key === openKey} onClick={open}>
          <SnippetSummary snippet={snippet} />
        </button>
        <RowAction verb="Rename" of={snippet} Icon={Pencil} onClick={() => setRenaming(key)} />
        <RowAction verb="Duplicate" of={snippet} Icon={Copy} onClick={copy} />
        <RowAction
          verb="Delete"
          of={snippet}
          Icon={Trash2}
          onClick={() => deleteWithUndo(snippet)}
        />
      </>
    );
  };

  const deletedRow = (snippet: ListedSnippet): ReactNode => {
    const bringBack = (): void => {
      restore(services, snippet.key);
      report(`${rowOf(snippet.key)} button`);
    };
    return (
      <>
        <div className="snippet-summary">
          <SnippetSummary snippet={snippet} />
        </div>
        <RowAction verb="Restore" of={snippet} Icon={Undo2} onClick={bringBack} />
        <RowAction
          verb="Erase"
          of={snippet}
          Icon={Trash2}
          onClick={() => confirmErasing(snippet)}
        />
      </>
    );
  };

  const list = (label: string, members: ListedSnippet[]): ReactNode => (
    <ul className="snippet-rows" aria-label={label}>
      {members.map((snippet) => (
        <li key={snippet.key} data-snippet={snippet.key}>
          {snippet.deleted ? deletedRow(snippet) : liveRow(snippet)}
        </li>
      ))}
    </ul>
  );
  const live = all.filter((snippet) => !snippet.deleted);
  const deleted = all.filter((snippet) => snippet.deleted);
  const addNew = (): void => {
    startNew(services);
    onClose();
  };
  return (
    <div ref={root} className="snippet-manager">
      {live.length > 0 ? (
        list('Your snippets', live)
      ) : (
        <p className="dialog-note">You have no snippets yet.</p>
      )}
      <div aria-live="polite">{notice && <Notice {...notice} />}</div>
      <div className="dialog-actions">
        <button className="button button-primary" onClick={addNew}>
          <Plus />
          New snippet
        </button>
        <p className="dialog-note" role={trouble && 'alert'}>
          {trouble
            ? `This browser’s storage is ${trouble}, so changes last only until you close this tab.`
            : 'Snippets are saved in this browser. Export progress backs them up.'}
        </p>
      </div>
      {deleted.length > 0 && (
        <>
          <h3>Deleted</h3>
          {list('Deleted snippets', deleted)}
        </>
      )}
    </div>
  );
}
