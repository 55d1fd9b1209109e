import { withBrowser, type Browser } from './browser.ts';
import type { Contestant, Setup } from './contestants.ts';
import { idleMachine } from './idle.ts';
import { openLink, type Link, type Transfer } from './link.ts';
import { LAST_LINE, TYPE_ERROR } from './programs.ts';
import { median, ratioTarget, rotated, table, whole, type Result } from './report.ts';
import { openTab, type Tab } from './tab.ts';

const BITS_PER_SECOND = 10e6;
const CACHES = ['cold', 'warm'] as const;
const FIGURES = {
  firstOutput: 'First output',
  typable: 'Takes typing',
  firstEdit: 'First edit',
  editorReady: 'Full editor',
  typeError: 'First type error',
  kilobytes: 'KB to first output',
};
/** The stripper and its reader of imports load just before the editor, and are no part of it. */
const NOT_THE_EDITOR = /^(?:strip|imported)-/;

type Cache = (typeof CACHES)[number];
type Figure = keyof typeof FIGURES;

const kilobytes = (sent: Transfer[]) => sent.reduce((sum, { bytes }) => sum + bytes, 0) / 1000;

async function open(browser: Browser, link: Link, { name, path }: Contestant): Promise<Tab> {
  const tab = await openTab(browser, name);
  await idleMachine();
  await tab.goto(link.url + path);
  return tab;
}

/** A visit that touches nothing, and stays until the page has cached all it wants. */
async function watch(browser: Browser, link: Link, contestant: Contestant) {
  const before = link.sent.length;
  const tab = await open(browser, link, contestant);
  await tab.until('self.probe?.firstOutput && probe.editorReady && probe.typable');
  const seen = await tab.evaluate('({ ...probe, start: performance.timeOrigin })');
  link.limit(Infinity);
  if (contestant.offline) await tab.readyForOffline();
  await link.quiet();
  await tab.close();
  link.limit(BITS_PER_SECOND);
  const sent = link.sent.slice(before);
  return {
    firstOutput: seen.firstOutput - seen.start,
    typable: seen.typable - seen.start,
    editorReady: seen.editorReady - seen.start,
    kilobytes: kilobytes(sent.filter(({ at }) => at <= seen.firstOutput)),
    sentForEditor: sent.filter(({ at }) => at <= seen.editorReady),
  };
}

/** A visit that adds a statement as soon as it can, and a type error once that is answered. */
async function edit(browser: Browser, link: Link, contestant: Contestant) {
  const tab = await open(browser, link, contestant);
  // The page answers this at the moment that it takes typing, so no polling delays the edit.
  await tab.until('self.probe?.focusEnd()', 1);
  await tab.insert(LAST_LINE);
  const edited = await tab.until('probe.paints.find(({ typed }) => typed === 0)?.at', 20);
  await tab.evaluate(`probe.watchTypeError('${TYPE_ERROR.word}')`);
  await tab.insert(TYPE_ERROR.code);
  const marked = await tab.until('probe.typeError');
  const start = await tab.evaluate('performance.timeOrigin');
  return { firstEdit: edited - start, typeError: marked - start };
}

/** An early edit replaces the starter's run, so watching and editing need a visit each. */
async function visitFourTimes(setup: Setup, contestant: Contestant) {
  const link = await openLink(contestant.server, BITS_PER_SECOND);
  const coldEdit = await withBrowser(setup, (browser) => edit(browser, link, contestant));
  await link.quiet(0);
  const visits = await withBrowser(setup, async (browser) => {
    const cold = await watch(browser, link, contestant);
    const warm = await watch(browser, link, contestant);
    const warmEdit = await edit(browser, link, contestant);
    return { cold: { ...cold, ...coldEdit }, warm: { ...warm, ...warmEdit } };
  });
  link.close();
  return visits;
}

/** Every script, style and font beyond those the HTML and its styles name, workers aside. */
async function editorFiles({ server, path }: Contestant, sent: Transfer[]) {
  const read = async (address: string) => (await fetch(new URL(address, server))).text();
  const html = await read(path);
  const styles = new Set(sent.map((each) => each.path).filter((name) => name.endsWith('.css')));
  const ownStyles = [...styles].filter((name) => html.includes(name.split('/').at(-1)));
  const firstLoad = html + (await Promise.all(ownStyles.map(read))).join('');
  const files = new Map<string, number>();
  for (const { path, destination, bytes } of sent) {
    const file = path.split('/').at(-1);
    if (!['script', 'style', 'font'].includes(destination) || firstLoad.includes(file)) continue;
    if (NOT_THE_EDITOR.test(file)) continue;
    files.set(file, (files.get(file) ?? 0) + bytes / 1000);
  }
  if (files.size === 0) throw new Error("None of the requests was the editor's.");
  return [...files];
}

export async function measureLoads(setup: Setup): Promise<Result> {
  const rounds = setup.quick ? 1 : 5;
  const contestants = setup.contestants.filter(({ id }) => id === 'lesson' || id === 'elements');
  const [ours, peer] = contestants;
  // Not counted: the first visit reads each file from the disk.
  for (const contestant of setup.quick ? [] : contestants) {
    const link = await openLink(contestant.server);
    await withBrowser(setup, (browser) => edit(browser, link, contestant));
    link.close();
  }

  const samples = [];
  for (let round = 0; round < rounds; round++) {
    console.error(`Loads, round ${round + 1} of ${rounds}…`);
    for (const contestant of rotated(contestants, round)) {
      samples.push({ contestant, ...(await visitFourTimes(setup, contestant)) });
    }
  }
  const of = (who: Contestant) => samples.filter(({ contestant }) => contestant === who);
  const typical = (who: Contestant, cache: Cache, figure: Figure) =>
    median(of(who).map((sample) => sample[cache][figure]));

  const rows = CACHES.flatMap((cache) =>
    contestants.map((contestant) => [
      `${contestant.name}, ${cache}`,
      ...Object.keys(FIGURES).map((figure: Figure) => whole(typical(contestant, cache, figure))),
    ]),
  );
  const files = await editorFiles(ours, of(ours)[0].cold.sentForEditor);
  const sizes = files.map(([file, size]) => `${file} ${size.toFixed(1)} KB`);
  console.error(`The editor's files: ${sizes.join(', ')}.`);
  const editor = files.reduce((sum, [, size]) => sum + size, 0);

  const timeTarget = (cache: Cache, figure: Figure, limit: number) =>
    ratioTarget(
      `${FIGURES[figure]}, ${cache}: at most ${limit} of playground-elements`,
      typical(ours, cache, figure),
      peer && typical(peer, cache, figure),
      limit,
    );
  const sizeTarget = (name: string, size: number, limit: number) => ({
    name: `${name}: at most ${limit} KB`,
    measured: `${size.toFixed(1)} KB`,
    met: size <= limit,
  });

  return {
    sections: [
      '### Loading',
      `Milliseconds from the start of navigation, at 10 Mbit/s. Each is the median of ${rounds}.`,
      table(['Visit', ...Object.values(FIGURES)], rows),
    ],
    targets: [
      ...CACHES.map((cache) => timeTarget(cache, 'firstEdit', 0.5)),
      timeTarget('cold', 'firstOutput', 0.35),
      sizeTarget('Download before the first output', typical(ours, 'cold', 'kilobytes'), 200),
      sizeTarget('The editor, without its workers', editor, 850),
    ],
  };
}
