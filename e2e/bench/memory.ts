import { setTimeout as sleep } from 'node:timers/promises';
import { withBrowser, type Browser } from './browser.ts';
import type { Setup } from './contestants.ts';
import { readHeap } from './heap.ts';
import { openLink } from './link.ts';
import { lessonIds, program } from './programs.ts';
import { readRenderers } from './renderers.ts';
import { table, whole, type Result, type Target } from './report.ts';
import { openTab, type Tab } from './tab.ts';

const kilobytes = (bytes: number) => whole(bytes / 1000);
const FIGURES = [
  { key: 'code', name: 'Code, KB', format: kilobytes },
  { key: 'undo', name: 'Undo history, KB', format: kilobytes },
  { key: 'browser', name: "Browser's objects, KB", format: kilobytes },
  { key: 'rest', name: 'Rest of the heap, KB', format: kilobytes },
  { key: 'nodes', name: 'DOM nodes', format: whole },
  { key: 'workers', name: 'Workers', format: whole },
  { key: 'processes', name: 'Processes, MB', format: whole },
];
/** A run that left even one object with one property behind would reach this. */
const BYTES_PER_RUN = 16;
/** The system's count of a process's memory is no steadier than this. */
const PROCESS_SLACK = 0.1;

type Reading = { label: string } & Record<string, number | undefined>;

/** Collects garbage in every listed worker too, attaching for no longer than that takes. */
async function collectGarbage(browser: Browser, tab: Tab): Promise<void> {
  const { targetInfos } = await browser.send('Target.getTargets');
  const workers = targetInfos.filter(({ type }) => type === 'worker');
  const sessions: string[] = [];
  const attach = async (targetId: string): Promise<string> => {
    const { sessionId } = await browser.send('Target.attachToTarget', { targetId, flatten: true });
    sessions.unshift(sessionId);
    return sessionId;
  };
  // A worker answers only while the frame that owns it is told to attach to its children.
  const children = { autoAttach: true, waitForDebuggerOnStart: false, flatten: true };
  for (const { targetId } of targetInfos.filter(({ type }) => ['page', 'iframe'].includes(type))) {
    await browser.send('Target.setAutoAttach', children, await attach(targetId));
  }
  for (const { targetId } of workers) {
    const sessionId = await attach(targetId);
    // A search of the heap starts with a full collection.
    const { result } = await browser.send('Runtime.evaluate', { expression: '({})' }, sessionId);
    await browser.send('Runtime.queryObjects', { prototypeObjectId: result.objectId }, sessionId);
  }
  for (const sessionId of sessions) await browser.send('Target.detachFromTarget', { sessionId });
  await tab.send('HeapProfiler.collectGarbage');
}

async function read(browser: Browser, tab: Tab, label: string): Promise<Reading> {
  // Chromium gives a terminated worker 2 s to end by itself.
  await sleep(2500);
  await tab.evaluate('probe.clear()');
  await collectGarbage(browser, tab);
  const renderers = await readRenderers(browser);
  const { nodes } = await tab.send('Memory.getDOMCounters');
  return { label, nodes, ...renderers, ...(await readHeap(browser, tab)) };
}

async function afterRuns(browser: Browser, tab: Tab, counts: number[]): Promise<Reading[]> {
  await tab.write(program(40));
  const readings = [];
  for (let run = 1; run <= counts.at(-1); run++) {
    await tab.press(run % 2 ? 'x' : 'Backspace');
    await tab.shows(run % 2, 10);
    if (counts.includes(run)) readings.push(await read(browser, tab, `${run} runs`));
  }
  return readings;
}

/** Follows the site's own links, so the page is never reloaded. */
async function openLesson(tab: Tab, id: string) {
  const heading = `document.querySelector('h1').textContent`;
  const last = JSON.stringify(await tab.evaluate(heading));
  await tab.evaluate(`document.querySelector('header a[href$="lessons/${id}/"]').click()`);
  await tab.until(`location.pathname.endsWith('/${id}/') && ${heading} !== ${last}
    && document.querySelector('[aria-label="Run status"][data-state=done]') !== null
    && !document.querySelector('[data-result=pending]')`);
}

/** Each reading is taken on the first lesson, since lessons differ in size. */
async function afterLessons(browser: Browser, tab: Tab, ids: string[]): Promise<Reading[]> {
  const [first, ...rest] = ids;
  const start = await tab.evaluate('performance.timeOrigin');
  const readings = [];
  for (const label of [`${ids.length} lessons`, `${ids.length} lessons, twice`]) {
    for (const id of [...rest, first]) await openLesson(tab, id);
    readings.push(await read(browser, tab, label));
  }
  if ((await tab.evaluate('performance.timeOrigin')) !== start) {
    throw new Error('The page was reloaded between lessons, which would hide any growth.');
  }
  return readings;
}

function heapTarget(before: Reading, after: Reading, runs: number): Target {
  const growth = (after.rest - before.rest) / runs;
  return {
    name: `Rest of the heap: grows by under ${BYTES_PER_RUN} bytes a run`,
    measured: `${whole(growth)} bytes`,
    met: growth < BYTES_PER_RUN,
  };
}

function steadyTarget(over: string, before: Reading, after: Reading): Target {
  const grown = FIGURES.filter(({ key }) => {
    if (key === 'processes') return after[key] > before[key] * (1 + PROCESS_SLACK);
    return (key === 'nodes' || key === 'workers') && after[key] > before[key];
  });
  const changes = grown.map(({ key, name }) => `${name}: +${whole(after[key] - before[key])}`);
  return {
    name: `DOM nodes, workers and processes: no growth over ${over}`,
    measured: changes.join('; ') || 'none',
    met: grown.length === 0,
  };
}

export async function measureMemory(setup: Setup): Promise<Result> {
  const { name, server, path, offline } = setup.contestants.find(({ id }) => id === 'lesson');
  const link = await openLink(server);
  const counts = [50, setup.quick ? 250 : 500];
  const [runs, lessons] = await withBrowser(setup, async (browser) => {
    const tab = await openTab(browser, name);
    await tab.goto(link.url + path);
    await tab.until('self.probe?.editorReady');
    if (offline) await tab.readyForOffline();
    console.error('Memory over runs…');
    const runs = await afterRuns(browser, tab, counts);
    console.error('Memory over lessons…');
    const ids = setup.quick ? lessonIds.slice(0, 6) : lessonIds;
    return [runs, await afterLessons(browser, tab, ids)];
  });
  link.close();

  const rows = [...runs, ...lessons].map((reading) => [
    reading.label,
    ...FIGURES.map(({ key, format }) => (reading[key] === undefined ? '–' : format(reading[key]))),
  ]);
  return {
    sections: ['### Memory', table(['After', ...FIGURES.map(({ name }) => name)], rows)],
    targets: [
      heapTarget(runs[0], runs[1], counts[1] - counts[0]),
      steadyTarget('runs', runs[0], runs[1]),
      steadyTarget('lessons', lessons[0], lessons[1]),
    ],
  };
}
