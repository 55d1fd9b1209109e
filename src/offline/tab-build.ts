import { BUILD_LOCK_PREFIX } from './shared/protocol.ts';

/** The build that this tab runs. In development there is none. */
export function ownBuild(): string | undefined {
  return document.documentElement.dataset.build;
}

/** Tells the service worker that this tab needs `build`. A lock ends with its tab, crash or not. */
export function holdBuild(build: string): void {
  // There are no locks on plain http, and asking fails where storage is blocked.
  if (!('locks' in navigator)) return;
  navigator.locks
    .request(BUILD_LOCK_PREFIX + build, { mode: 'shared' }, () => new Promise(() => {}))
    .catch(() => {});
}
