import { persistOnceThereIsWork } from '../storage/persistence.ts';
import { unreadableRecords } from '../storage/records.ts';
import { KEY_PREFIX } from '../storage/safe-storage.ts';
import { download } from '../ui/download.ts';
import { exportProgress } from './progress-file.ts';
import type { Services } from './services.ts';

const TROUBLE = {
  full: 'This browser’s storage is full, so your latest changes are not saved. They last until you close this tab.',
  blocked:
    'This browser blocks storage, so your work is not saved. It lasts until you close this tab.',
};

/** Reports trouble with storage, and keeps this tab in step with the others. */
export function watchStorage(services: Services): void {
  const { storage, profile, session, snippets } = services;
  storage.trouble.subscribe(() => {
    const trouble = storage.trouble.get();
    if (!trouble) return session.notices.dismiss('storage');
    const actions = [{ label: 'Export my work', perform: () => exportProgress(services) }];
    session.notices.show({
      topic: 'storage',
      siteWide: true,
      trouble: true,
      message: TROUBLE[trouble],
      actions,
    });
  });
  profile.load();
  reportUnreadable(services);
  persistOnceThereIsWork(storage, navigator);

  addEventListener('storage', ({ key }) => {
    if (key === null || /^[^:]+:(name:|deleted:|draft:(python\/)?play)/.test(key))
      snippets.refresh();
    if (key === null || key.startsWith(`${KEY_PREFIX}draft:`)) session.noticeOtherVersions();
    else if (key.startsWith(`${KEY_PREFIX}running:`)) session.resumeIfCleared();
    else profile.load();
  });
  addEventListener('pagehide', () => session.crashPause.guard.leave());
  addEventListener('beforeunload', (event) => {
    if (storage.hasUnsaved('draft:') || storage.hasUnsaved('name:')) event.preventDefault();
  });
}

function reportUnreadable({ storage, session }: Services): void {
  if (Object.keys(unreadableRecords(storage)).length === 0) return;
  const save = (): void =>
    download('dunderland-unreadable.json', JSON.stringify(unreadableRecords(storage), null, 2));
  const saveAndRemove = (): void => {
    save();
    for (const key of Object.keys(unreadableRecords(storage))) storage.remove(key);
  };
  session.notices.show({
    topic: 'unreadable',
    siteWide: true,
    trouble: true,
    message:
      'Some saved work in this browser’s storage is damaged, or from a newer version, and could not be read. It has been kept as it is.',
    actions: [
      { label: 'Download it', perform: save },
      { label: 'Download and remove it', perform: saveAndRemove },
    ],
  });
}
