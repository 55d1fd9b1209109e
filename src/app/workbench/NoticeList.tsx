import type { ReactNode } from 'react';
import { useStore } from '../../state/use-store.ts';
import { Notice } from '../../ui/Notice.tsx';
import { useServices } from '../use-services.ts';

export function NoticeList({ siteWide = false }: { siteWide?: boolean }): ReactNode {
  const { notices } = useServices().session;
  const shown = useStore(notices.list).filter((notice) => Boolean(notice.siteWide) === siteWide);
  return (
    <div aria-live="polite">
      {shown.map(({ topic, ...content }) => (
        <Notice key={topic} {...content} onClose={() => notices.dismiss(topic)} />
      ))}
    </div>
  );
}
