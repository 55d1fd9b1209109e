import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import type { Driver } from './driver.ts';

/** WebDriver's code for the Control key. */
const CONTROL = '\uE009';

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** One W3C WebDriver command. The clients on npm are large, and this is all that we need of one. */
async function command(method: string, url: string, body?: object, patienceMs = 60_000) {
  const signal = AbortSignal.timeout(patienceMs);
  const response = await fetch(url, { method, body: body && JSON.stringify(body), signal });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error}: ${value.message}`);
  return value;
}

/** Starts the driver on loopback, with a screen, a message bus and a home folder of its own. */
async function startServer(executable: string) {
  const port = await freePort();
  const home = await mkdtemp(join(tmpdir(), 'dunderland-webkit-'));
  const screen = ['--auto-servernum', '--server-args=-screen 0 1400x900x24 -nolisten tcp'];
  const driver = ['dbus-run-session', executable, '--host=127.0.0.1', `--port=${port}`];
  const child = spawn('xvfb-run', [...screen, ...driver], {
    // In a process group, so that the screen and the browser end with the driver.
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: {
      PATH: process.env.PATH,
      HOME: home,
      TMPDIR: home,
      LANG: 'C.UTF-8',
      NO_AT_BRIDGE: '1',
      // With no graphics card, compositing only costs time.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });
  let complaints = '';
  child.stderr.on('data', (text) => (complaints += text));
  await once(child, 'spawn');
  const ended = once(child, 'exit');
  return {
    url: `http://127.0.0.1:${port}`,
    complaints: () => complaints,
    async stop() {
      if (child.exitCode === null) process.kill(-child.pid);
      await ended;
      await rm(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

function recordErrors(): void {
  const errors = (window['uncaughtErrors'] ??= []);
  addEventListener('error', ({ error, message }) => errors.push(error?.stack ?? message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(`${reason?.stack}`));
}

/** WebKitGTK's own small browser. Playwright drives only the WebKit that it builds itself. */
export async function launchWebKit(executable: string): Promise<Driver> {
  const server = await startServer(executable);
  let session: string;
  try {
    await expect(() => command('GET', `${server.url}/status`)).toPass({ timeout: 30_000 });
    const { sessionId } = await command('POST', `${server.url}/session`, { capabilities: {} });
    session = `${server.url}/session/${sessionId}`;
    await command('POST', `${session}/window/rect`, { width: 1280, height: 800 });
  } catch (cause) {
    await server.stop();
    throw new Error(`WebKit did not start.\n${server.complaints()}`, { cause });
  }

  const post = (path: string, body = {}) => command('POST', `${session}/${path}`, body);
  const evaluate: Driver['evaluate'] = (script, arg) =>
    post('execute/sync', { script: `return (${script})(...arguments)`, args: [arg ?? null] });
  const keys = (actions: object[]) =>
    post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const down = (value: string) => ({ type: 'keyDown', value });
  const up = (value: string) => ({ type: 'keyUp', value });

  // WebDriver reports no errors, so each page keeps a list, which is fetched before it goes.
  const errors: string[] = [];
  const fetchErrors = async () =>
    errors.push(...(await evaluate(() => window['uncaughtErrors']?.splice(0) ?? [])));
  async function navigate(path: string, body?: object) {
    await fetchErrors();
    await post(path, body);
    await evaluate(recordErrors);
  }

  return {
    goto: (url) => navigate('url', { url }),
    reload: () => navigate('refresh'),
    evaluate,
    async evaluateInFrame(script, arg) {
      await post('frame', { id: 0 });
      return evaluate(script, arg).finally(() => post('frame', { id: null }));
    },
    click(x, y) {
      const actions = [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      return post('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    selectAll: () => keys([down(CONTROL), down('a'), up('a'), up(CONTROL)]),
    type: (text) => keys([...text].flatMap((key) => [down(key), up(key)])),
    // The driver sometimes never answers this, and then nothing after it.
    screenshot: async () =>
      Buffer.from(await command('GET', `${session}/screenshot`, undefined, 5000), 'base64'),
    async takeErrors() {
      await fetchErrors();
      return errors.splice(0);
    },
    close: server.stop,
  };
}
