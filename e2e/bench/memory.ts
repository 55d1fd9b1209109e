import { setTimeout as sleep } from 'node:timers/promises';
import { withBrowser, type Browser } from './browser.ts';
import type { Setup } from './contestants.ts';
import { openLink } from './link.ts';
import { lessonIds, program } from './programs.ts';
import { readRenderers } from './renderers.ts';
import { median, table, whole, type Result, type Target } from './report.ts';
import { openTab, type Tab } from './tab.ts';

/** `slack` is the share by which a figure may rise and still count as no growth. */
const FIGURES = [
  { key: 'heap', name: 'Page heap, MB', slack: 0.1, format: (mb: number) => mb.toFixed(1) },
  { key: 'nodes', name: 'DOM nodes', slack: 0.1, format: whole },
  { key: 'workers', name: 'Workers', slack: 0, format: whole },
  { key: 'processes', name: 'Renderer processes, MB', slack: 0.1, format: whole },
];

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
  const readings = [];
  for (let count = 0; count < 3; count++) {
    await collectGarbage(browser, tab);
    readings.push({
      heap: (await tab.send('Runtime.getHeapUsage')).usedSize / 1e6,
      nodes: (await tab.send('Memory.getDOMCounters')).nodes,
      ...(await readRenderers(browser)),
    });
  }
  const figures = FIGURES.map(({ key }) => {
    const known = readings.map((each) => each[key]).filter((value) => value !== undefined);
    return [key, known.length > 0 ? median(known) : undefined];
  });
  return { label, ...Object.fromEntries(figures) };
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
  const laps = [
    { label: '3 lessons', route: rest.slice(0, 2) },
    { label: `${ids.length} lessons`, route: rest.slice(2) },
    { label: `${ids.length} lessons, twice`, route: rest },
  ];
  const readings = [];
  for (const { label, route } of laps) {
    for (const id of [...route, first]) await openLesson(tab, id);
    readings.push(await read(browser, tab, label));
  }
  if ((await tab.evaluate('performance.timeOrigin')) !== start) {
    throw new Error('The page was reloaded between lessons, which would hide any growth.');
  }
  return readings;
}

function growthTargets(before: Reading, after: Reading): Target[] {
  return FIGURES.filter(({ key }) => before[key] !== undefined && after[key] !== undefined).map(
    ({ key, name, slack, format }) => ({
      name: `No growth from ${before.label} to ${after.label}: ${name}`,
      measured: `${format(before[key])} to ${format(after[key])}`,
      met: after[key] <= before[key] * (1 + slack),
    }),
  );
}

export async function measureMemory(setup: Setup): Promise<Result> {
  const { name, server, path, offline } = setup.contestants.find(({ id }) => id === 'lesson');
  const link = await openLink(server);
  const [runs, lessons] = await withBrowser(setup, async (browser) => {
    const tab = await openTab(browser, name);
    await tab.goto(link.url + path);
    await tab.until('self.probe?.editorReady');
    if (offline) await tab.readyForOffline();
    console.error('Memory over runs…');
    const runs = await afterRuns(browser, tab, setup.quick ? [10, 40] : [50, 500]);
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
    targets: [...growthTargets(runs[0], runs[1]), ...growthTargets(lessons[0], lessons[1])],
  };
}
