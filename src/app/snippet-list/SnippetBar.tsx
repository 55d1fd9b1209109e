import { Files, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLazy } from '../../loading/use-lazy.ts';
import { useStore } from '../../state/use-store.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { LazyStatus } from '../../ui/LazyStatus.tsx';
import { useServices } from '../use-services.ts';
import { loadManager, manage } from './load-manager.ts';
import './snippet-bar.css';

function SnippetDialog({ onClose }: { onClose(): void }): ReactNode {
  const manager = useLazy(loadManager);
  return (
    <Dialog title="Snippets" onClose={onClose}>
      <LazyStatus what="the list of snippets" lazy={manager} />
      {manager.value && <manager.value.SnippetManager onClose={onClose} />}
    </Dialog>
  );
}

/** Names the playground's open snippet, and leads to the others. */
export function SnippetBar(): ReactNode {
  const services = useServices();
  const { key } = useStore(services.session.document);
  const open = useStore(services.snippets.all).find((snippet) => snippet.key === key);
  const [listing, setListing] = useState(false);
  const close = (): void => setListing(false);
  return (
    <div className="snippet-bar">
      <button className="button" aria-haspopup="dialog" onClick={() => setListing(true)}>
        <Files />
        Snippets
      </button>
      <p className="snippet-bar-name" aria-live="polite">
        {open?.deleted && <strong>Deleted: </strong>}
        {open ? <bdi translate="no">{open.label}</bdi> : 'A link'}
      </p>
      <button
        className={open && !open.deleted ? 'button snippet-bar-new' : 'button'}
        onClick={() =>
          manage(services, !open ? 'keepLink' : open.deleted ? 'restoreOpen' : 'startNew')
        }
      >
        <Plus />
        {!open ? 'Keep as a snippet' : open.deleted ? 'Restore' : 'New snippet'}
      </button>
      {listing && (
        <Boundary what="The list of snippets" onClose={close}>
          <SnippetDialog onClose={close} />
        </Boundary>
      )}
    </div>
  );
}
