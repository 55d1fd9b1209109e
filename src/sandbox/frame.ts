import frameScript from './sandbox/frame-main.ts?script';
import type { FrameCommand } from './shared/protocol.ts';

/** Workers made from blobs inherit this policy, and it allows no request of any kind. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob: data:; worker-src blob:";

export interface WorkerLink {
  port: MessagePort;
  /** Nothing more is heard from the worker, though its end may be put off. */
  kill(delayMs?: number): void;
}

/** An iframe with an opaque origin, which is what denies its workers storage and the page. */
export class Frame {
  readonly #element = document.createElement('iframe');
  readonly #control: MessagePort;
  #nextId = 0;
  #loads = 0;
  #unansweredPings = 0;

  /** `startupData` is whatever each worker needs in order to start: see `FrameCommand`. */
  constructor(workerScript: string, startupData?: unknown) {
    const channel = new MessageChannel();
    this.#control = channel.port1;
    this.#control.onmessage = (): void => {
      this.#unansweredPings = 0;
    };
    const element = this.#element;
    element.hidden = true;
    element.title = 'Sandbox';
    element.setAttribute('sandbox', 'allow-scripts');
    element.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${frameScript}</script>`;
    element.onload = (): void => {
      if (++this.#loads === 1) element.contentWindow?.postMessage(null, '*', [channel.port2]);
    };
    document.body.append(element);
    // Commands wait in the channel until the frame has loaded.
    this.#send({ type: 'load', script: workerScript, startupData });
  }

  /** True once the frame has been removed or reloaded, and its workers with it. */
  get gone(): boolean {
    return !this.#element.isConnected || this.#loads > 1;
  }

  /** A crashed frame fires no event. Silence is the only sign. */
  get unansweredPings(): number {
    return this.#unansweredPings;
  }

  ping(): void {
    this.#unansweredPings += 1;
    this.#send({ type: 'ping' });
  }

  spawn(): WorkerLink {
    const id = this.#nextId++;
    const { port1, port2 } = new MessageChannel();
    this.#send({ type: 'spawn', id }, [port2]);
    return {
      port: port1,
      kill: (delayMs = 0): void => {
        port1.onmessage = null;
        port1.close();
        const terminate = (): void => this.#send({ type: 'kill', id });
        if (delayMs > 0) setTimeout(terminate, delayMs);
        else terminate();
      },
    };
  }

  destroy(): void {
    this.#control.close();
    this.#element.remove();
  }

  #send(command: FrameCommand, transfer: Transferable[] = []): void {
    this.#control.postMessage(command, transfer);
  }
}
