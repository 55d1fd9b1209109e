import { setTimeout as sleep } from 'node:timers/promises';
import { withBrowser, type Browser } from './browser.ts';
import type { Contestant, Setup } from './contestants.ts';
import { openLink } from './link.ts';
import { program } from './programs.ts';
import { median, ratioTarget, rotated, spread, table, type Result } from './report.ts';
import { openTab, type Tab } from './tab.ts';

const SIZES = [40, 400];
const CADENCES = [
  { name: 'Ordinary typing', shortest: 150, longest: 300 },
  { name: 'Fast typing', shortest: 50, longest: 100 },
];
const LETTERS = 'thequickbrownfoxjumpsoverthelazydog';
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

type Cadence = (typeof CADENCES)[number];

interface Sample {
  contestant: Contestant;
  lines: number;
  cadence: Cadence;
  time: number;
  /** False if the key's output was first painted together with a later key's. */
  ownFrame: boolean;
}

/** Types on a schedule, as a person does, without waiting for the page. */
async function typeBurst(tab: Tab, typed: number, count: number, { shortest, longest }: Cadence) {
  await tab.evaluate('probe.clear()');
  const presses = [];
  for (let key = typed; key < typed + count; key++) {
    presses.push(tab.press(LETTERS[key % LETTERS.length]));
    // These gaps are the same for everyone, evenly spread, and out of step with the frames.
    await sleep(shortest + ((key * GOLDEN_RATIO) % 1) * (longest - shortest));
  }
  await Promise.all(presses);
  await tab.shows(typed + count);
  const { keys, paints } = await tab.evaluate('({ keys: probe.keys, paints: probe.paints })');
  if (keys.length !== count) throw new Error(`The page saw ${keys.length} keys of ${count}.`);
  return keys.map((pressedAt: number, index: number) => {
    const paint = paints.find((each) => each.typed > typed + index);
    return { time: paint.at - pressedAt, ownFrame: paint.typed === typed + index + 1 };
  });
}

async function collect(browser: Browser, { contestants, quick }: Setup): Promise<Sample[]> {
  const [rounds, keys, warmUp] = quick ? [1, 6, 4] : [4, 10, 20];
  const players = [];
  for (const contestant of contestants) {
    const link = await openLink(contestant.server);
    const tab = await openTab(browser, contestant.name);
    await tab.goto(link.url + contestant.path);
    await tab.until('self.probe?.editorReady');
    if (contestant.offline) await tab.readyForOffline();
    players.push({ contestant, link, tab, typed: 0 });
  }
  const burst = (player, count: number, cadence: Cadence) =>
    typeBurst(player.tab, (player.typed += count) - count, count, cadence);

  const samples: Sample[] = [];
  for (const lines of SIZES) {
    console.error(`Keystrokes, ${lines} lines…`);
    for (const player of players) {
      await player.tab.send('Page.bringToFront');
      await player.tab.write(program(lines));
      player.typed = 0;
      await burst(player, warmUp, CADENCES[1]);
    }
    await Promise.all(players.map(({ link }) => link.quiet()));
    for (let round = 0; round < rounds; round++) {
      for (const player of rotated(players, round)) {
        const { contestant, tab } = player;
        await tab.send('Page.bringToFront');
        // The last tab finishes its delayed work, and this one wakes with a key that is not counted.
        await sleep(500);
        await burst(player, 1, CADENCES[0]);
        for (const cadence of CADENCES) {
          const times = await burst(player, keys, cadence);
          samples.push(...times.map((time) => ({ contestant, lines, cadence, ...time })));
        }
      }
    }
  }
  for (const { link } of players) link.close();
  return samples;
}

export async function measureKeystrokes(setup: Setup): Promise<Result> {
  const samples = await withBrowser(setup, (browser) => collect(browser, setup));
  const { contestants } = setup;
  const pick = (contestant: Contestant, lines: number, cadence = CADENCES[0]) =>
    samples.filter(
      (s) => s.contestant === contestant && s.lines === lines && s.cadence === cadence,
    );
  const times = (picked: Sample[]) => picked.map(({ time }) => time);
  const typical = (contestant: Contestant, lines: number) => median(times(pick(contestant, lines)));

  const sections = [
    '### Keystroke to painted output',
    `Milliseconds, median / 95th percentile, of ${pick(contestants[0], 40).length} keys each.`,
  ];
  for (const cadence of CADENCES) {
    const title = `${cadence.name}, ${cadence.shortest}–${cadence.longest} ms apart`;
    const rows = contestants.map((contestant) => {
      const picked = SIZES.map((lines) => pick(contestant, lines, cadence));
      const shown = picked.map((keys) => keys.filter((key) => key.ownFrame).length);
      const cells = picked.map((keys) => spread(times(keys), (time) => time.toFixed(1)));
      return [contestant.name, ...cells, shown.join(', ')];
    });
    const header = [title, ...SIZES.map((lines) => `${lines} lines`), 'Keys with their own output'];
    sections.push(table(header, rows));
  }

  const peers = contestants.filter(({ peer }) => peer);
  const fasterPeer = (lines: number) =>
    peers.length > 0 ? Math.min(...peers.map((peer) => typical(peer, lines))) : undefined;
  const targets = contestants
    .filter(({ peer }) => !peer)
    .flatMap((ours) => [
      ...SIZES.map((lines) => {
        const name = `Keystroke at most 0.6 of the faster peer: ${ours.id}, ${lines} lines`;
        return ratioTarget(name, typical(ours, lines), fasterPeer(lines), 0.6);
      }),
      ratioTarget(
        `400 lines at most 10 times 40: ${ours.id}`,
        typical(ours, 400),
        typical(ours, 40),
        10,
      ),
    ]);
  return { sections, targets };
}
