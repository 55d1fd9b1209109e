import { PageCompiler } from '../compiler/client.ts';
import { formatTypeScript } from '../editor/format.ts';
import type { Chapter } from '../lessons/shared/lesson.ts';
import { retryingImport } from '../loading/retrying-import.ts';
import { PythonRun } from '../python/python-run.ts';
import { Profile } from '../storage/profile.ts';
import { SafeStorage } from '../storage/safe-storage.ts';
import { typeService } from '../typecheck/client.ts';
import { typescriptSandbox } from '../typescript/typescript-sandbox.ts';
import { afterPaint } from '../ui/after-paint.ts';
import { whenIdle } from '../ui/when-idle.ts';
import type { PageData } from './shared/page.ts';
import { Router } from './router.ts';
import { documentFor } from './session/document.ts';
import { Session } from './session/session.ts';
import { SnippetList } from './snippet-list/snippet-list.ts';

/** The app's state, outside React. Making it touches no browser API, so prerendering can too. */
export interface Services {
  chapters: Chapter[];
  router: Router;
  storage: SafeStorage;
  /** This tab's own storage. */
  tab: SafeStorage;
  profile: Profile;
  session: Session;
  snippets: SnippetList;
}

export function createServices({ page, chapters }: PageData): Services {
  // An embed is a guest on another site: it neither reads nor writes the reader's work.
  const saves = page.kind !== 'embed';
  const storage = new SafeStorage(saves ? () => localStorage : undefined);
  const tab = new SafeStorage(saves ? () => sessionStorage : undefined);
  const profile = new Profile(storage);
  const compiler = new PageCompiler();
  const session = new Session(documentFor(page), {
    storages: { storage, tab },
    profile,
    compiler,
    start: typescriptSandbox.start,
    types: typeService,
    python: new PythonRun(),
    loadTracer: async () => {
      const { TraceRun } = await retryingImport(() => import('../trace/trace-run.ts'));
      return new TraceRun(compiler);
    },
    format: formatTypeScript,
    afterPaint,
    whenIdle,
  });
  const snippets = new SnippetList(storage, session);
  return { chapters, router: new Router(page), storage, tab, profile, session, snippets };
}
