import { useEffect, useState } from 'react';
import { copyText } from '../../ui/clipboard.ts';
import { useShortcut } from '../../ui/use-shortcut.ts';
import { useServices } from '../use-services.ts';
import { currentLinks, type Links } from './links.ts';
import { downloadSnippet } from './snippet-files.ts';

export interface Sharing {
  /** Present while the panel is open. */
  shown?: { links: Links; copied?: boolean };
  share(): void;
  close(): void;
}

export function useSharing(): Sharing {
  const services = useServices();
  const { session } = services;
  const [shown, setShown] = useState<Sharing['shown']>();

  // A link that no longer matches the code would mislead.
  const open = shown !== undefined;
  useEffect(() => {
    // React keeps every update that changes nothing until the next render, so a closed panel sends none.
    if (!open) return undefined;
    const sources = [session.code.snippet, session.python.code.snippet, session.language];
    const stops = sources.map((source) => source.subscribe(() => setShown(undefined)));
    return () => stops.forEach((stop) => stop());
  }, [session, open]);

  const share = (): void => {
    try {
      const links = currentLinks(services);
      setShown({ links });
      void copyText(links.page).then((copied) =>
        setShown((now) => (now?.links === links ? { links, copied } : now)),
      );
    } catch (error) {
      const actions = [{ label: 'Download', perform: () => downloadSnippet(session) }];
      session.notices.show({
        topic: 'edit',
        trouble: true,
        message: (error as Error).message,
        actions,
      });
    }
  };
  useShortcut('s', share);
  return { shown, share, close: () => setShown(undefined) };
}
