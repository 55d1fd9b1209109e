import { setTimeout as sleep } from 'node:timers/promises';
import { withBrowser, type Browser } from './browser.ts';
import type { Contestant, Setup } from './contestants.ts';
import { openLink } from './link.ts';
import { program } from './programs.ts';
import { median, percentile, ratioTarget, rotated, table, whole, type Result } from './report.ts';
import { GaveUp, openTab, WAIT_LIMIT, type Tab } from './tab.ts';

/** The gaps between keys, in milliseconds. */
const ORDINARY = { shortest: 150, longest: 300 };
const FAST = { shortest: 50, longest: 100 };
/** `rest` is the time that the last tab gets to finish its delayed work, such as checking types. */
const SIZES = [
  { lines: 40, rounds: 4, warmUp: 20, rest: 500, cadences: [ORDINARY, FAST], limit: 0.7 },
  { lines: 400, rounds: 4, warmUp: 20, rest: 500, cadences: [ORDINARY, FAST], limit: 0.4 },
  { lines: 4000, rounds: 1, warmUp: 4, rest: 3000, cadences: [ORDINARY] },
];
const JUDGED = SIZES.filter(({ limit }) => limit !== undefined);
const LETTERS = 'thequickbrownfoxjumpsoverthelazydog';
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

type Cadence = typeof ORDINARY;

interface Sample {
  contestant: Contestant;
  lines: number;
  cadence: Cadence;
  /** Milliseconds until the key's letter was painted in the output. */
  output: number;
  /** Milliseconds until it was painted in the editor. */
  key: number;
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
  await tab.until(`probe.keyPaints.at(-1)?.typed === ${typed + count}`);
  const { keys, paints, keyPaints } = await tab.evaluate('({ ...probe })');
  if (keys.length !== count) throw new Error(`The page saw ${keys.length} keys of ${count}.`);
  return keys.map((pressedAt: number, index: number) => {
    const wait = (frames) => frames.find((each) => each.typed > typed + index).at - pressedAt;
    return { output: wait(paints), key: wait(keyPaints) };
  });
}

async function collect(browser: Browser, { contestants, quick }: Setup): Promise<Sample[]> {
  const players = [];
  for (const contestant of contestants) {
    const link = await openLink(contestant.server);
    const tab = await openTab(browser, contestant.name);
    await tab.goto(link.url + contestant.path);
    await tab.until('self.probe?.editorReady');
    if (contestant.offline) await tab.readyForOffline();
    await tab.evaluate('probe.watchKeys()');
    players.push({ contestant, link, tab, typed: 0 });
  }
  const burst = (player, count: number, cadence: Cadence) =>
    typeBurst(player.tab, (player.typed += count) - count, count, cadence);

  /** A peer that cannot keep up with a size that no target needs is left out from there on. */
  async function turn(player, required: boolean, play: () => Promise<void>) {
    if (player.out) return;
    await player.tab.send('Page.bringToFront');
    try {
      await play();
    } catch (error) {
      if (required || !player.contestant.peer || !(error instanceof GaveUp)) throw error;
      player.out = true;
      await player.tab.close();
    }
  }

  const samples: Sample[] = [];
  for (const size of SIZES) {
    const { lines, rounds, warmUp, rest, cadences } = size;
    const required = JUDGED.includes(size);
    console.error(`Keystrokes, ${lines} lines…`);
    for (const player of players) {
      await turn(player, required, async () => {
        await player.tab.write(program(lines));
        player.typed = 0;
        await burst(player, quick ? 4 : warmUp, FAST);
      });
    }
    await Promise.all(players.map(({ link }) => link.quiet()));
    for (let round = 0; round < (quick ? 1 : rounds); round++) {
      for (const player of rotated(players, round)) {
        const { contestant } = player;
        await turn(player, required, async () => {
          await sleep(rest);
          // The tab wakes with a key that is not counted.
          await burst(player, 1, ORDINARY);
          for (const cadence of cadences) {
            const times = await burst(player, quick ? 6 : 10, cadence);
            samples.push(...times.map((time) => ({ contestant, lines, cadence, ...time })));
          }
        });
      }
    }
  }
  for (const { link } of players) link.close();
  return samples;
}

export async function measureKeystrokes(setup: Setup): Promise<Result> {
  const samples = await withBrowser(setup, (browser) => collect(browser, setup));
  const { contestants } = setup;
  const times = (who: Contestant, lines: number, cadence: Cadence, until: 'output' | 'key') =>
    samples
      .filter((s) => s.contestant === who && s.lines === lines && s.cadence === cadence)
      .map((sample) => sample[until]);
  const typical = (who: Contestant, lines: number) => median(times(who, lines, ORDINARY, 'output'));
  const slowest = (who: Contestant, lines: number) =>
    percentile(times(who, lines, FAST, 'output'), 0.95);

  const cell = (who: Contestant, lines: number, cadence: Cadence, share: number) => {
    const [output, key] = [times(who, lines, cadence, 'output'), times(who, lines, cadence, 'key')];
    if (output.length === 0) return `over ${whole(WAIT_LIMIT)}`;
    return `${whole(percentile(output, share))} (${whole(percentile(key, share))})`;
  };
  const header = [
    'Page',
    ...SIZES.map(({ lines }) => `${whole(lines)} lines`),
    ...JUDGED.map(({ lines }) => `Fast, ${lines} lines`),
  ];
  const rows = contestants.map((who) => [
    who.name,
    ...SIZES.map(({ lines }) => cell(who, lines, ORDINARY, 0.5)),
    ...JUDGED.map(({ lines }) => cell(who, lines, FAST, 0.95)),
  ]);

  const ours = contestants.filter(({ peer }) => !peer);
  const peers = contestants.filter(({ peer }) => peer);
  const targets = JUDGED.flatMap(({ lines, limit }) => {
    const [peer] = peers.toSorted((a, b) => typical(a, lines) - typical(b, lines));
    const target = (name: string, time: typeof typical, ratio: number) => {
      const slowerPage = Math.max(...ours.map((page) => time(page, lines)));
      return ratioTarget(name, slowerPage, peer && time(peer, lines), ratio);
    };
    return [
      target(`Keystroke, ${lines} lines: at most ${limit} of the faster peer`, typical, limit),
      target(`Fast typing, ${lines} lines: no slower than that peer`, slowest, 1),
    ];
  });

  return {
    sections: [
      '### Typing',
      'Milliseconds from a key to its painted output, and in brackets to its paint in the editor.\n' +
        'Ordinary typing shows the median, and fast typing the 95th percentile.',
      table(header, rows),
    ],
    targets,
  };
}
