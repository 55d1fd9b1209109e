import type { Chapter } from '../lessons/shared/lesson.ts';
import { Profile } from '../storage/profile.ts';
import { SafeStorage } from '../storage/safe-storage.ts';
import type { PageData } from './shared/page.ts';
import { Router } from './router.ts';
import { documentFor } from './session/document.ts';
import { Session } from './session/session.ts';

/** The app's state, outside React. Making it touches no browser API, so prerendering can too. */
export interface Services {
  chapters: Chapter[];
  router: Router;
  storage: SafeStorage;
  profile: Profile;
  session: Session;
}

export function createServices({ page, chapters }: PageData): Services {
  // An embed is a guest on another site: it neither reads nor writes the reader's work.
  const saves = page.kind !== 'embed';
  const storage = new SafeStorage(saves ? () => localStorage : undefined);
  const tab = new SafeStorage(saves ? () => sessionStorage : undefined);
  const profile = new Profile(storage);
  const session = new Session(documentFor(page), { storage, tab }, profile);
  return { chapters, router: new Router(page), storage, profile, session };
}
