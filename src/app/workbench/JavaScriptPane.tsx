import type { ReactNode } from 'react';
import type * as View from '../../compiler/view/JavaScriptView.tsx';
import { retryingImport } from '../../loading/retrying-import.ts';
import { useLazy } from '../../loading/use-lazy.ts';
import { useStore } from '../../state/use-store.ts';
import { LazyStatus } from '../../ui/LazyStatus.tsx';
import { useServices } from '../use-services.ts';

const loadView = (): Promise<typeof View> =>
  retryingImport(() => import('../../compiler/view/JavaScriptView.tsx'));

export function JavaScriptPane(): ReactNode {
  const { session } = useServices();
  const view = useLazy(loadView);
  const { key, starter } = useStore(session.document);
  const run = useStore(session.runner.view);
  // `inForce` follows this store.
  useStore(session.code.snippet);
  return (
    <div className="bench-javascript">
      <LazyStatus what="the JavaScript view" lazy={view} />
      {view.value && (
        <view.value.JavaScriptView
          key={key}
          snippet={session.code.inForce}
          built={session.code.edited ? undefined : starter?.compiled}
          run={run}
        />
      )}
    </div>
  );
}
