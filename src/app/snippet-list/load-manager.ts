import { retryingImport } from '../../loading/retrying-import.ts';
import type { Services } from '../services.ts';
import type * as Manager from './manager.ts';

export const loadManager = (): Promise<typeof Manager> =>
  retryingImport(() => import('./manager.ts'));

/** Does something to what is open, once the code for it has arrived. */
export function manage(services: Services, action: 'startNew' | 'keepLink' | 'restoreOpen'): void {
  const { notices, document } = services.session;
  const asked = document.get();
  loadManager().then(
    (manager) => document.get() === asked && manager[action](services),
    () =>
      notices.show({
        topic: 'snippets',
        trouble: true,
        message: 'Could not load the list of snippets. Check your connection.',
        actions: [{ label: 'Retry', perform: () => manage(services, action) }],
      }),
  );
}
