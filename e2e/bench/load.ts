import { setTimeout as sleep } from 'node:timers/promises';
import { withBrowser, type Browser } from './browser.ts';
import type { Contestant, Setup } from './contestants.ts';
import { openLink, type Link, type Transfer } from './link.ts';
import { firstLesson, LAST_LINE } from './programs.ts';
import { median, ratioTarget, rotated, spread, table, whole, type Result } from './report.ts';
import { openTab } from './tab.ts';

const NETWORKS = [
  { name: 'unthrottled', rate: Infinity },
  { name: '10 Mbit/s', rate: 10e6 },
];
const MILESTONES = {
  firstOutput: 'First output',
  typable: 'Takes typing',
  editorReady: 'Full editor',
  firstEdit: 'Output of an edit',
  kilobytes: 'KB to first output',
};

const kilobytes = (sent: Transfer[]) => sent.reduce((sum, { bytes }) => sum + bytes, 0) / 1000;

/** Opens the page, and edits it as soon as it has both its output and its full editor. */
async function visit(browser: Browser, link: Link, { name, path }: Contestant) {
  const tab = await openTab(browser, name);
  const origin = new URL(link.url).origin;
  // The last visit's draft would make this an edited lesson.
  await tab.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage' });
  const before = link.sent.length;
  await tab.goto(link.url + path);
  await tab.until('self.probe?.firstOutput && probe.editorReady && probe.typable');
  const seen = await tab.evaluate('({ ...probe, start: performance.timeOrigin })');
  if (seen.paints.some(({ typed }) => typed !== undefined)) {
    throw new Error(`${name} opened with the last visit's edit.`);
  }
  await tab.replaceText(firstLesson.starter + LAST_LINE);
  await tab.shows(0);
  const edited = await tab.evaluate('probe.paints.find(({ typed }) => typed === 0).at');
  const sent = link.sent.slice(before);
  const figures = {
    firstOutput: seen.firstOutput - seen.start,
    typable: seen.typable - seen.start,
    editorReady: seen.editorReady - seen.start,
    firstEdit: edited - seen.start,
    kilobytes: kilobytes(sent.filter(({ at }) => at <= seen.firstOutput)),
  };
  return { tab, sent, figures };
}

/** A first visit in a new browser, then a second once the first has cached all it wants. */
async function coldThenWarm(setup: Setup, contestant: Contestant, rate: number) {
  const link = await openLink(contestant.server, rate);
  const visits = await withBrowser(setup, async (browser) => {
    await browser.send('Browser.getVersion');
    // A browser is busy with itself just after it starts.
    await sleep(500);
    const cold = await visit(browser, link, contestant);
    link.limit(Infinity);
    if (contestant.offline) await cold.tab.readyForOffline();
    await link.quiet();
    await cold.tab.close();
    link.limit(rate);
    return { cold, warm: await visit(browser, link, contestant) };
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
  for (const contestant of contestants) {
    const link = await openLink(contestant.server);
    await withBrowser(setup, (browser) => visit(browser, link, contestant));
    link.close();
  }

  const samples = [];
  for (let round = 0; round < rounds; round++) {
    console.error(`Loads, round ${round + 1} of ${rounds}…`);
    for (const network of NETWORKS) {
      for (const contestant of rotated(contestants, round)) {
        const visits = await coldThenWarm(setup, contestant, network.rate);
        samples.push({ contestant, network, ...visits });
      }
    }
  }
  const pick = (contestant: Contestant, network, cache: string, figure: string): number[] =>
    samples
      .filter((sample) => sample.contestant === contestant && sample.network === network)
      .map((sample) => sample[cache].figures[figure]);

  const rows = NETWORKS.flatMap((network) =>
    ['cold', 'warm'].flatMap((cache) =>
      contestants.map((contestant) => [
        `${cache}, ${network.name}`,
        contestant.name,
        ...Object.keys(MILESTONES).map((key) => spread(pick(contestant, network, cache, key))),
      ]),
    ),
  );
  const files = await editorFiles(ours, samples.find((s) => s.contestant === ours).cold.sent);
  const editor = files.reduce((sum, [, size]) => sum + size, 0);
  const bytes = Math.max(...NETWORKS.map((net) => median(pick(ours, net, 'cold', 'kilobytes'))));
  const slowStart = (who: Contestant) => median(pick(who, NETWORKS[1], 'cold', 'firstOutput'));
  const sizeTarget = (name: string, size: number, limit: number) => ({
    name: `${name} at most ${limit} KB`,
    measured: `${whole(size)} KB`,
    met: size <= limit,
  });

  return {
    sections: [
      '### Loading',
      `Milliseconds from the start of navigation, median / 95th percentile, of ${rounds} each.`,
      table(['Visit', 'Page', ...Object.values(MILESTONES)], rows),
      table(
        ['File of the editor', 'KB'],
        files.map(([file, size]) => [`\`${file}\``, size.toFixed(1)]),
      ),
    ],
    targets: [
      sizeTarget('First output of an unedited lesson after', bytes, 200),
      ratioTarget(
        'Cold first output at 10 Mbit/s at most 0.25 of playground-elements',
        slowStart(ours),
        peer && slowStart(peer),
        0.25,
      ),
      sizeTarget('The editor, its TypeScript worker aside,', editor, 850),
    ],
  };
}
