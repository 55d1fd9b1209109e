/** Runs in the frame. It starts and ends workers, and never runs a snippet itself. */
import type { FrameCommand } from '../shared/protocol.ts';

/** This folder is checked with a worker's globals, which lack this one. */
declare const parent: MessageEventSource;

const workers = new Map<number, Worker>();
let scriptUrl = '';
let startupData: unknown;

/** Only a worker's first message is heard, because by the second it may be running a snippet. */
function acceptStartupData(worker: Worker): void {
  worker.onmessage = ({ data }: MessageEvent<unknown>): void => {
    worker.onmessage = null;
    startupData = data ?? startupData;
  };
}

function obey(command: FrameCommand, ports: readonly MessagePort[], page: MessagePort): void {
  switch (command.type) {
    case 'load':
      scriptUrl = URL.createObjectURL(new Blob([command.script], { type: 'text/javascript' }));
      startupData = command.startupData;
      break;
    case 'spawn': {
      const worker = new Worker(scriptUrl);
      workers.set(command.id, worker);
      if (startupData) acceptStartupData(worker);
      worker.postMessage(startupData, [...ports]);
      break;
    }
    case 'kill':
      workers.get(command.id)?.terminate();
      workers.delete(command.id);
      break;
    case 'ping':
      page.postMessage(null);
      break;
  }
}

onmessage = ({ source, ports: [page] }: MessageEvent): void => {
  if (source !== parent || !page) return;
  onmessage = null;
  page.onmessage = ({ data, ports }: MessageEvent<FrameCommand>): void => obey(data, ports, page);
};
