import type { Advice } from '../../advice/shared/types.ts';
import { adviser } from '../../advice/use-advice.ts';
import type { OutputEntry } from '../../output/shared/types.ts';
import { isBusy } from '../../run/shared/types.ts';
import type { Services } from '../services.ts';
import { Announcer, type Report } from './announcer.ts';
import { describeChecks, describeProblems, describeRun } from './wording.ts';

/** A screen reader has queued the words by then, and a copy left behind would be read again. */
const LINGER_MS = 2000;

export interface Announcements {
  /** The reader pressed Run or Stop. */
  asked(): void;
  dispose(): void;
}

function adviceOn({ text, source }: OutputEntry): Advice | undefined {
  return source && adviser.get()?.(text, source);
}

/** Speaks the session's results through a live region of its own. */
export function announceResults({ session, profile }: Services): Announcements {
  // Outside the workbench, which a narrow screen may be hiding.
  const region = document.body.appendChild(document.createElement('div'));
  region.id = 'announcer';
  region.className = 'visually-hidden';
  region.style.top = '0';
  region.setAttribute('aria-live', 'polite');
  const speak = (message: string): void => {
    const line = document.createElement('p');
    line.textContent = message;
    region.append(line);
    setTimeout(() => line.remove(), LINGER_MS);
  };

  // "No type errors" is news only once there have been some.
  let hadProblems = false;
  const typescript = new Announcer((): Report => {
    const run = session.runner.view.get();
    const checks = session.document.get().example ? [] : session.grader.checks.get();
    const { problems, failure } = session.problems.view.get();
    const lessonId = session.document.get().lesson?.id ?? '';
    const outcome = describeRun(run, adviceOn);
    hadProblems ||= problems.some(({ kind }) => kind !== 'syntax');
    return {
      busy: isBusy(run) || (run.state !== 'paused' && checks.some(({ pending }) => pending)),
      topics: {
        run: outcome,
        types: hadProblems && !failure ? describeProblems(problems, outcome) : undefined,
        checks: describeChecks(checks, profile.progress.get().completed.has(lessonId)),
      },
    };
  }, speak);

  const python = new Announcer((): Report => {
    const run = session.python.run.view.get();
    const text = run && describeRun(run, adviceOn);
    return { busy: isBusy(run), topics: { run: text && `Python: ${text}` } };
  }, speak);

  const sleep = (): void => {
    typescript.sleep();
    python.sleep();
    hadProblems = false;
  };
  const stops = [
    session.code.snippet.subscribe(() => typescript.edited()),
    ...[session.runner.view, session.problems.view, session.grader.checks].map((results) =>
      results.subscribe(() => typescript.changed()),
    ),
    session.python.code.snippet.subscribe(() => python.edited()),
    session.python.run.view.subscribe(() => python.changed()),
    // Opening a document goes on to set its text, which is no edit.
    session.document.subscribe(() => queueMicrotask(sleep)),
  ];
  return {
    asked: () => (session.language.get() === 'python' ? python : typescript).asked(),
    dispose() {
      for (const stop of stops) stop();
      sleep();
      region.remove();
    },
  };
}
