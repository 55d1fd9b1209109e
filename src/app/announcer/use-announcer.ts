import { useEffect, useRef } from 'react';
import { retryingImport } from '../../loading/retrying-import.ts';
import { useStore } from '../../state/use-store.ts';
import { useServices } from '../use-services.ts';
import type { Announcements } from './announce-results.ts';

/** Starts the announcer once the first output is out. Returns what to call on Run and Stop. */
export function useAnnouncer(): () => void {
  const services = useServices();
  const wanted = useStore(services.session.downloads.editorWanted);
  const ask = useRef<() => void>(undefined);
  useEffect(() => {
    if (!wanted) return;
    const load = (): Promise<Announcements | undefined> =>
      retryingImport(() => import('./announce-results.ts')).then(
        ({ announceResults }) => announceResults(services),
        () => undefined,
      );
    let loading = load();
    ask.current = () => {
      // If the download failed, each Run tries it again.
      loading = loading.then((loaded) => loaded ?? load());
      void loading.then((loaded) => loaded?.asked());
    };
    return () => void loading.then((loaded) => loaded?.dispose());
  }, [services, wanted]);
  return () => ask.current?.();
}
