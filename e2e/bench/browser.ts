import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';

export interface Browser {
  /** A DevTools protocol command. Each method has its own shape of reply, hence `any`. */
  send(method: string, params?: object, sessionId?: string): Promise<any>;
  /** Emits each protocol event under its method's name, with its parameters. */
  events: EventEmitter;
}

const REPLY_LIMIT = 60_000;

const FLAGS = [
  '--headless',
  '--remote-debugging-pipe',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-component-extensions-with-background-pages',
  '--disable-extensions',
  '--disable-sync',
  '--password-store=basic',
  '--use-mock-keychain',
  // Nothing may leave loopback.
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/**
 * A browser with a new profile on disk. Playwright would pause every new worker and frame to
 * attach to it, and contestants start one of those on each keystroke.
 */
export async function withBrowser<T>(
  { executable, scratch }: { executable: string; scratch: string },
  use: (browser: Browser) => Promise<T>,
): Promise<T> {
  const profile = await mkdtemp(join(scratch, 'profile-'));
  const child = spawn(executable, [...FLAGS, `--user-data-dir=${profile}`, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const exited = once(child, 'exit');
  const kill = () => child.kill('SIGKILL');
  process.prependListener('exit', kill);

  const waiting = new Map();
  const events = new EventEmitter();
  let unread = '';
  child.stdio[4].setEncoding('utf8').on('data', (chunk) => {
    const messages = (unread + chunk).split('\0');
    unread = messages.pop();
    for (const message of messages.map((text) => JSON.parse(text))) {
      if (message.method) events.emit(message.method, message.params);
      else waiting.get(message.id)?.(message);
    }
  });
  // A dead browser is reported by the command that gets no reply.
  child.stdio[3].on('error', () => undefined);

  let lastId = 0;
  const send: Browser['send'] = (method, params = {}, sessionId) =>
    new Promise((resolve, reject) => {
      const id = ++lastId;
      const settle = ({ result, error }: { result?: unknown; error?: { message: string } }) => {
        waiting.delete(id);
        clearTimeout(timer);
        if (error) reject(new Error(`${method}: ${error.message}`));
        else resolve(result);
      };
      const timer = setTimeout(settle, REPLY_LIMIT, { error: { message: 'no reply' } }).unref();
      waiting.set(id, settle);
      child.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });

  try {
    return await use({ send, events });
  } finally {
    send('Browser.close').catch(kill);
    await exited;
    process.off('exit', kill);
    await rm(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
