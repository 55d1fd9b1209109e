import { createStore } from '../state/store.ts';
import { extraOf, WORKER_FILE, type Command, type Extra } from './shared/protocol.ts';

export interface UpdatesSetup {
  /** The address of the site's root. */
  root: string;
  /** The build that this tab runs. */
  build: string;
  /** Extras to keep even before the page has loaded them. */
  extras: Extra[];
  /** Asks the host for its build. Used only where there is no service worker. */
  deployedBuild(): Promise<string | undefined>;
}

const CHECK_EVERY_MS = 60 * 60 * 1000;

/** The page's side of the service worker: installs it, and learns of newer builds. */
export class Updates {
  /** The build that is ready to replace this tab's, if any. */
  readonly available = createStore<string | undefined>(undefined);
  readonly #setup: UpdatesSetup;
  #registration: ServiceWorkerRegistration | undefined;
  readonly #extras: Set<Extra>;

  constructor(setup: UpdatesSetup) {
    this.#setup = setup;
    this.#extras = new Set(setup.extras);
  }

  start(): void {
    const check = (): void => void this.#check().catch(() => {});
    check();
    setInterval(check, CHECK_EVERY_MS);
    addEventListener('online', check);
    document.addEventListener('visibilitychange', () => document.hidden || check());
    // The worker does not see what a tab fetched before it took control.
    new PerformanceObserver((list) => {
      for (const extra of list.getEntries().map(({ name }) => extraOf(name))) {
        if (!extra || this.#extras.has(extra)) continue;
        this.#extras.add(extra);
        tell(this.#registration?.active, extra);
      }
    }).observe({ type: 'resource', buffered: true });
  }

  /** Makes the newest build the one that pages open with. Open tabs keep their own. */
  async accept(): Promise<void> {
    const worker = this.#registration?.waiting;
    if (!worker) return;
    tell(worker, 'activate');
    await new Promise((resolve) => worker.addEventListener('statechange', resolve, { once: true }));
  }

  async #check(): Promise<void> {
    const registration = await register(this.#setup.root);
    this.#registration = registration;
    if (!registration) return this.#offer(await this.#setup.deployedBuild());
    registration.onupdatefound = () => this.#follow(registration.installing);
    for (const worker of [registration.installing, registration.waiting]) this.#follow(worker);
    this.#upkeep();
    const reached = await registration.update().then(
      () => true,
      () => false,
    );
    if (registration.installing) return;
    // Without word from the host, the active worker may be older than this tab.
    await this.#consider(registration.waiting ?? (reached ? registration.active : null));
  }

  #follow(worker: ServiceWorker | null): void {
    if (!worker) return;
    worker.onstatechange = () => {
      if (worker.state === 'activated') this.#upkeep();
      if (worker.state === 'installed') void this.#consider(worker);
      // An earlier update may still be waiting behind one that failed.
      if (worker.state === 'redundant') void this.#consider(this.#registration?.waiting);
    };
  }

  async #consider(worker?: ServiceWorker | null): Promise<void> {
    if (!worker) return;
    const build = await buildOf(worker);
    // This tab came from the network, as after a hard reload. The next must not be older.
    if (build === this.#setup.build && worker.state === 'installed') tell(worker, 'activate');
    this.#offer(build);
  }

  #offer(build: string | undefined): void {
    this.available.set(build === this.#setup.build ? undefined : build);
  }

  #upkeep(): void {
    tell(this.#registration?.active, 'tidy');
    for (const extra of this.#extras) tell(this.#registration?.active, extra);
  }
}

/** Gives nothing on plain http, or where the browser refuses service workers. */
async function register(root: string): Promise<ServiceWorkerRegistration | undefined> {
  try {
    return await navigator.serviceWorker.register(root + WORKER_FILE);
  } catch {
    return undefined;
  }
}

function tell(
  worker: ServiceWorker | null | undefined,
  command: Command,
  reply?: MessagePort,
): void {
  worker?.postMessage(command, reply ? [reply] : []);
}

function buildOf(worker: ServiceWorker): Promise<string> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<string>) => {
      port1.close();
      resolve(data);
    };
    tell(worker, 'build', port2);
  });
}
