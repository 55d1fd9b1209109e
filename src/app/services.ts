import type { Chapter } from '../lessons/lesson.ts';
import { createStore, type Store } from '../state/store.ts';
import type { PageData } from './page.ts';
import { Router } from './router.ts';
import { documentFor } from './session/document.ts';
import { Session } from './session/session.ts';

/** The app's state, outside React. Making it touches no browser API, so prerendering can too. */
export interface Services {
  chapters: Chapter[];
  router: Router;
  session: Session;
  completed: Store<ReadonlySet<string>>;
  /** Called once, after hydration. */
  start(): void;
}

export function createServices({ page, chapters }: PageData): Services {
  const router = new Router(page);
  const completed = createStore<ReadonlySet<string>>(new Set());
  const session = new Session(documentFor(page), (id) =>
    completed.set(new Set([...completed.get(), id])),
  );
  return {
    chapters,
    router,
    session,
    completed,
    start: () => router.start((arrived) => session.open(documentFor(arrived, location.hash))),
  };
}
