import type { Job, WorkerCommand, WorkerEvent } from '../shared/protocol.ts';

export type Send = (event: WorkerEvent) => void;

/**
 * Waits for the page's port and then for the one job. The port lives in this closure alone, so
 * a snippet has no way to speak to the page.
 */
export function awaitJob(handle: (job: Job, send: Send) => void): void {
  const connect = ({ ports: [port] }: MessageEvent): void => {
    if (!port) return;
    const send: Send = port.postMessage.bind(port);
    port.onmessage = ({ data: command }: MessageEvent<WorkerCommand>): void => {
      if (command.type === 'ping') send({ type: 'pong' });
      else handle(command, send);
    };
  };
  addEventListener('message', connect, { once: true });
}
