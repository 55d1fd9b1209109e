import type { Chapter } from '../lessons/lesson.ts';
import type { Progress } from '../lessons/progress.ts';
import { createStore, type Store } from '../state/store.ts';
import type { Page, PageData } from './page.ts';
import { Router } from './router.ts';
import { documentFor } from './session/document.ts';
import { Session } from './session/session.ts';

/** The app's state, outside React. Making it touches no browser API, so prerendering can too. */
export interface Services {
  chapters: Chapter[];
  router: Router;
  session: Session;
  progress: Store<Progress>;
  /** Called once, after hydration. */
  start(): void;
}

export function createServices({ page, chapters }: PageData): Services {
  const router = new Router(page);
  const progress = createStore<Progress>({ completed: new Set() });
  const session = new Session(documentFor(page), (id) =>
    progress.set({ ...progress.get(), completed: new Set([...progress.get().completed, id]) }),
  );
  const arrive = (at: Page): void => {
    if (at.kind === 'reference') return session.close();
    if (at.kind === 'lesson') progress.set({ ...progress.get(), lastVisited: at.lesson.id });
    session.open(documentFor(at, location.hash));
  };
  return { chapters, router, session, progress, start: () => router.start(arrive) };
}
