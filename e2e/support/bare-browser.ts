import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Chromium with nothing attached but one evaluation channel. Playwright takes the crash of any
 * frame for a crash of the page, so it cannot watch the page survive one.
 */
export async function bareBrowser({ executablePath, args }, extraArgs, url) {
  const profile = await mkdtemp(join(tmpdir(), 'dunderland-'));
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  // The headless shell gives the sandbox its own process, as a desktop does, only when asked.
  const flags = [
    '--headless',
    '--site-per-process',
    '--remote-debugging-pipe',
    `--user-data-dir=${profile}`,
  ];
  const browser = spawn(executablePath, [...flags, ...asRoot, ...args, ...extraArgs], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });

  const replies = [];
  let unread = '';
  browser.stdio[4].on('data', (chunk) => {
    const messages = (unread + chunk).split('\0');
    unread = messages.pop();
    for (const { id, result } of messages.map((text) => JSON.parse(text))) replies[id]?.(result);
  });
  const send = (method, params, sessionId?) =>
    new Promise((resolve) => {
      const id = replies.push(resolve) - 1;
      browser.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });

  const { targetId } = await send('Target.createTarget', { url });
  const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
  return {
    evaluate: async (expression) =>
      (await send('Runtime.evaluate', { expression }, sessionId))?.result.value,
    async close() {
      void send('Browser.close', {});
      await once(browser, 'exit');
      await rm(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
