import { Download, ExternalLink, FolderOpen, Keyboard, SlidersHorizontal } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useStore } from '../../state/use-store.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { pickFile } from '../../ui/pick-file.ts';
import { Switch } from '../../ui/Switch.tsx';
import { playgroundLink } from '../sharing/links.ts';
import { ProgressButtons } from '../sharing/ProgressButtons.tsx';
import { downloadSnippet, openSnippetFile } from '../sharing/snippet-files.ts';
import { useServices } from '../use-services.ts';
import { LateLink } from './LateLink.tsx';
import { ShortcutsDialog } from './ShortcutsDialog.tsx';

/** `onShowOptions` is given where the toolbar has no room for an Options button. */
export function MoreMenu({ onShowOptions }: { onShowOptions?: () => void }): ReactNode {
  const { session, profile } = useServices();
  const [showingKeys, setShowingKeys] = useState(false);
  const { example } = useStore(session.document);
  const open = (): void =>
    pickFile(
      '.ts,.js,.mts,.mjs,.cts,.cjs,.py,.pyi,.pyw',
      (file) => void openSnippetFile(session, file),
    );
  const reportNoLink = (): void =>
    session.notices.show({
      topic: 'edit',
      trouble: true,
      message:
        'Could not make the link to the TS Playground. Check your connection, and open the menu again.',
    });
  return (
    <>
      <Menu label="More">
        <button className="button" onClick={open}>
          <FolderOpen />
          Open a file
        </button>
        <button className="button" onClick={() => downloadSnippet(session)}>
          <Download />
          Download the code
        </button>
        {example?.language !== 'python' && (
          <LateLink address={() => playgroundLink(session.code.inForce)} onFail={reportNoLink}>
            <ExternalLink />
            Open in TS Playground
          </LateLink>
        )}
        <hr />
        <ProgressButtons />
        <hr />
        <Switch
          label="Inline values"
          on={useStore(profile.preferences).inlineValues}
          onChange={(on) => profile.prefer('inlineValues', on)}
        />
        {onShowOptions && (
          <button className="button" onClick={onShowOptions}>
            <SlidersHorizontal />
            Options
          </button>
        )}
        <button className="button" onClick={() => setShowingKeys(true)}>
          <Keyboard />
          Keyboard shortcuts
        </button>
      </Menu>
      {showingKeys && (
        <Boundary what="The shortcuts" onClose={() => setShowingKeys(false)}>
          <ShortcutsDialog onClose={() => setShowingKeys(false)} />
        </Boundary>
      )}
    </>
  );
}
