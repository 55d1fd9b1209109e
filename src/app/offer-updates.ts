import { LIGHT_SCREENS } from '../editor/engine.ts';
import { Updates } from '../offline/updates.ts';
import { PAGE_DATA_FILE } from './shared/page.ts';
import { exportProgress } from './progress-file.ts';
import type { Services } from './services.ts';

const NOTICE = { topic: 'update', siteWide: true };

/** Keeps the site for offline use, and offers each newer build without ever forcing it. */
export function offerUpdates(services: Services, build: string): void {
  const { router, storage, session } = services;
  const updates = new Updates({
    root: router.urlOf(''),
    build,
    extras: matchMedia(LIGHT_SCREENS).matches ? [] : ['monaco'],
    async deployedBuild() {
      // The embed's data is the smallest file that names its build.
      const response = await fetch(router.urlOf(`embed/${PAGE_DATA_FILE}`), { cache: 'no-cache' });
      return ((await response.json()) as { build?: string }).build;
    },
  });

  async function update(): Promise<void> {
    await updates.accept();
    if (!storage.hasUnsaved('draft:')) return location.reload();
    session.notices.show({
      ...NOTICE,
      trouble: true,
      message:
        'Updating now would lose changes that this browser could not save. Export your work, then reload the page.',
      actions: [{ label: 'Export my work', perform: () => exportProgress(services) }],
    });
  }

  updates.available.subscribe(() => {
    if (!updates.available.get()) return session.notices.dismiss(NOTICE.topic);
    session.notices.show({
      ...NOTICE,
      message: 'A new version of Dunderland is ready.',
      actions: [{ label: 'Update', perform: () => void update() }],
    });
  });
  updates.start();
}
