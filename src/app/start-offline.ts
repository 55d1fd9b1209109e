import { retryingImport } from '../loading/retrying-import.ts';
import { holdBuild, ownBuild } from '../offline/tab-build.ts';
import type { Services } from './services.ts';

const LOOK_EVERY_MS = 500;

/** Starts caching once its downloads can no longer delay the first output, the editor or the compiler. */
export function startOffline(services: Services): void {
  const build = ownBuild();
  if (!build) return;
  holdBuild(build);
  // An embed is a guest on another site, and stores nothing.
  if (services.router.page.get().kind === 'embed') return;
  const begin = (): void =>
    void retryingImport(() => import('./offer-updates.ts')).then(
      ({ offerUpdates }) => offerUpdates(services, build),
      () => addEventListener('online', begin, { once: true }),
    );
  const timer = setInterval(() => {
    if (!isUsable(services)) return;
    clearInterval(timer);
    begin();
  }, LOOK_EVERY_MS);
}

function isUsable({ session }: Services): boolean {
  if (document.readyState !== 'complete') return false;
  const editor = document.querySelector<HTMLElement>('.editor');
  return !editor || (editor.dataset.engine === 'ready' && session.downloads.finished);
}
