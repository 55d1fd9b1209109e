import { Footprints } from 'lucide-react';
import type { ReactNode } from 'react';
import { encodeFragment } from '../../share/link.ts';
import { useServices } from '../use-services.ts';

export function TraceButton({ onTrace }: { onTrace(): void }): ReactNode {
  const { session, router } = useServices();
  const trace = (): void => {
    // The home page has no room for the steps.
    if (router.page.get().kind === 'home') {
      return router.navigate(
        router.urlOf(`play/?trace#${encodeFragment(session.code.snippet.get())}`),
      );
    }
    session.trace();
    onTrace();
  };
  return (
    <button
      className="button bench-trace"
      title="Watch every lookup"
      data-opens-trace
      onClick={trace}
    >
      <Footprints />
      <span className="bench-label">Trace</span>
    </button>
  );
}
