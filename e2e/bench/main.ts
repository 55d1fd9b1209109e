import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, release, tmpdir, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { serveSite } from '../../src/server/server.js';
import { withBrowser } from './browser.ts';
import { ourContestants, peerContestants, type Setup } from './contestants.ts';
import { measureKeystrokes } from './keystroke.ts';
import { measureLoads } from './load.ts';
import { measureMemory } from './memory.ts';
import { buildPeers } from './peers.ts';
import { table, type Target } from './report.ts';

const PARTS = { keystroke: measureKeystrokes, load: measureLoads, memory: measureMemory };

interface Options {
  site: string;
  executable: string;
  parts: (keyof typeof PARTS)[];
  quick: boolean;
  ours: boolean;
}

async function describeMachine(setup: Setup): Promise<string> {
  const { product } = await withBrowser(setup, (browser) => browser.send('Browser.getVersion'));
  return [
    `${cpus()[0]?.model.trim()}, ${cpus().length} cores`,
    `${Math.round(totalmem() / 2 ** 30)} GB`,
    `${type()} ${release()}`,
    `${product}, headless`,
    `Node ${process.versions.node}`,
    `load average ${loadavg()[0].toFixed(1)} at the start`,
  ].join('; ');
}

/** Tables go to standard output as each part ends, and progress to standard error. */
export async function runBenchmark({ site, executable, parts, quick, ours }: Options) {
  const started = Date.now();
  const scratch = mkdtempSync(join(tmpdir(), 'dunderland-bench-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 10 }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

  const servers = [await serveSite({ dir: site })];
  const contestants = ourContestants(servers[0].url, site);
  const setup: Setup = { executable, scratch, quick, contestants };
  console.log(`Machine: ${await describeMachine(setup)}.\n`);
  if (quick) console.log('A quick run: too few samples to quote.\n');

  if (!ours && parts.some((part) => part !== 'memory')) {
    console.error('Building the peers…');
    servers.push(await serveSite({ dir: await buildPeers(join(scratch, 'peers')) }));
    contestants.push(...peerContestants(servers[1].url));
  }

  const targets: Target[] = [];
  for (const part of parts) {
    const result = await PARTS[part](setup);
    console.log(`${result.sections.join('\n\n')}\n`);
    targets.push(...result.targets);
  }
  const verdict = (met?: boolean) => (met === undefined ? 'not judged' : met ? 'met' : 'missed');
  const rows = targets.map(({ name, measured, met }) => [name, measured, verdict(met)]);
  console.log(`### Targets\n\n${table(['Target', 'Measured', 'Result'], rows)}`);
  console.error(`\nFinished in ${Math.round((Date.now() - started) / 1000)} s.`);
  await Promise.all(servers.map((server) => server.close()));
}
