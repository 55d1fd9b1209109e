import type { Chapter } from '../lessons/lesson.ts';
import { Profile } from '../storage/profile.ts';
import { Vault } from '../storage/vault.ts';
import type { PageData } from './page.ts';
import { Router } from './router.ts';
import { documentFor } from './session/document.ts';
import { Session } from './session/session.ts';

/** The app's state, outside React. Making it touches no browser API, so prerendering can too. */
export interface Services {
  chapters: Chapter[];
  router: Router;
  vault: Vault;
  profile: Profile;
  session: Session;
}

export function createServices({ page, chapters }: PageData): Services {
  // An embed is a guest on another site: it neither reads nor writes the reader's work.
  const saves = page.kind !== 'embed';
  const vault = new Vault(saves ? () => localStorage : undefined);
  const tab = new Vault(saves ? () => sessionStorage : undefined);
  const profile = new Profile(vault);
  const session = new Session(documentFor(page), { vault, tab }, profile);
  return { chapters, router: new Router(page), vault, profile, session };
}
