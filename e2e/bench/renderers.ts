import { readdirSync, readFileSync } from 'node:fs';
import type { Browser } from './browser.ts';

/** A process or thread may end between being listed and being read. */
function unlessGone<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch (error) {
    if (error.code === 'ENOENT' || error.code === 'ESRCH') return fallback;
    throw error;
  }
}

const text = (path: string) => unlessGone(() => readFileSync(path, 'utf8'), '');

/**
 * The renderers' proportional set size in MB, and their worker threads. Only Linux reports these.
 * Counting threads needs nothing attached, and covers every frame.
 */
export async function readRenderers(
  browser: Browser,
): Promise<{ processes?: number; workers?: number }> {
  if (process.platform !== 'linux') return {};
  const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
  let processes = 0;
  let workers = 0;
  for (const { id } of processInfo.filter(({ type }) => type === 'renderer')) {
    const size = /^Pss:\s+(\d+)/m.exec(text(`/proc/${id}/smaps_rollup`));
    processes += (Number(size?.[1] ?? 0) * 1024) / 1e6;
    for (const thread of unlessGone(() => readdirSync(`/proc/${id}/task`), [])) {
      if (text(`/proc/${id}/task/${thread}/comm`).startsWith('DedicatedWorker')) workers++;
    }
  }
  if (workers === 0 || processes === 0) throw new Error("The browser's processes cannot be read.");
  return { processes, workers };
}
