import type { ReactNode } from 'react';
import { retryingImport } from '../../loading/retrying-import.ts';
import { useLazy } from '../../loading/use-lazy.ts';
import { DEFAULT_OPTIONS, sameOptions } from '../../snippet/snippet.ts';
import { useStore } from '../../state/use-store.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { LazyStatus } from '../../ui/LazyStatus.tsx';
import { useServices } from '../use-services.ts';

const loadPanel = (): Promise<typeof import('../../options/OptionsPanel.tsx')> =>
  retryingImport(() => import('../../options/OptionsPanel.tsx'));

export function OptionsDialog({ onClose }: { onClose(): void }): ReactNode {
  const { session, profile } = useServices();
  const { code } = session;
  const { text, options } = useStore(code.snippet);
  const lazy = useLazy(loadPanel);
  const restore = (): void =>
    code.replace({ text, options: DEFAULT_OPTIONS }, 'The options are back to their defaults.');
  return (
    <Dialog title="Options" onClose={onClose}>
      <LazyStatus what="the options" lazy={lazy} />
      {lazy.value && (
        <lazy.value.OptionsPanel
          profile={profile}
          fixed={code.fixedOptions}
          inForce={code.inForce}
          onChange={(name, on) => code.change(code.withOption(name, on))}
          onRestore={sameOptions(options, DEFAULT_OPTIONS) ? undefined : restore}
        />
      )}
    </Dialog>
  );
}
