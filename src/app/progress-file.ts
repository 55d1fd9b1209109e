import { retryingImport } from '../loading/retrying-import.ts';
import { exportBackup } from '../storage/backup.ts';
import { download } from '../ui/download.ts';
import type { Services } from './services.ts';

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function exportProgress({ storage }: Services): void {
  download('dunderland-progress.json', exportBackup(storage));
}

export async function importProgress(services: Services, file: File): Promise<void> {
  const { storage, profile, session, router } = services;
  const notice = { topic: 'import', siteWide: true };
  try {
    const { importBackup } = await retryingImport(
      () => import('../storage/backup-import.ts'),
    ).catch(() => {
      throw new Error('The code that reads it did not load. Check your connection and try again.');
    });
    const { drafts, completed, snippets } = await importBackup(storage, file);
    profile.load();
    services.snippets.refresh();
    if (!session.edited && router.page.get().kind !== 'reference')
      session.open(session.document.get());
    else session.noticeOtherVersions();
    const where = snippets > 0 ? ' The snippets are in the playground’s list.' : '';
    const message = `Imported ${plural(drafts, 'draft')} and ${plural(completed, 'completed lesson')}. Nothing was overwritten.${where}`;
    session.notices.show({ ...notice, message });
  } catch (error) {
    const message = `${file.name} was not imported. ${(error as Error).message}`;
    session.notices.show({ ...notice, trouble: true, message });
  }
}
