import { createAddressOpener } from './open-address.ts';
import type { Services } from './services.ts';
import { watchForPastedLinks } from './sharing/links.ts';
import { acceptDroppedFiles } from './sharing/snippet-files.ts';
import { applyTheme } from './shell/theme.ts';
import { startOffline } from './start-offline.ts';
import { watchStorage } from './watch-storage.ts';

/** Connects the app to the browser. It waits for hydration, which needs the prerendered state. */
export function start(services: Services): void {
  const { preferences } = services.profile;
  preferences.subscribe(() => applyTheme(preferences.get().theme));
  watchStorage(services);
  acceptDroppedFiles(services);
  watchForPastedLinks(services);
  services.router.start(createAddressOpener(services));
  startOffline(services);
}
