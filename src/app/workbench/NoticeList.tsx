import type { ReactNode } from 'react';
import { useStore } from '../../state/use-store.ts';
import { Notice } from '../../ui/Notice.tsx';
import { useServices } from '../use-services.ts';

export function NoticeList(): ReactNode {
  const { notices } = useServices().session;
  return (
    <div aria-live="polite">
      {useStore(notices.list).map(({ topic, ...content }) => (
        <Notice key={topic} {...content} onClose={() => notices.dismiss(topic)} />
      ))}
    </div>
  );
}
