/** The Node counterpart of the sandbox's workers. It is bundled, and run in a thread of its own. */
import { parentPort, workerData } from 'node:worker_threads';
import { COMPILED_NAME } from '../../snippet/position.ts';
import { createConsole } from '../../inspect/console.ts';
import { formatThrown } from '../../inspect/format.ts';
import { isObject } from '../../inspect/shared/primordials.ts';
import { installProxyRegistry } from '../../inspect/proxies.ts';
import { peekText } from '../../inspect/reflect.ts';
import type { Send } from '../../sandbox/sandbox/channel.ts';
import { createSink } from '../../sandbox/sandbox/sink.ts';
import { defineMissingSymbols } from '../../sandbox/sandbox/symbols.ts';
import type { Program } from '../shared/program.ts';
import { installTracer } from '../sandbox/install.ts';

export interface RealmJob {
  code: string;
  /** Present for a traced run. */
  program?: Program;
}

const { code, program } = workerData as RealmJob;
const send: Send = parentPort!.postMessage.bind(parentPort);

function fail(thrown: unknown): void {
  const name = isObject(thrown) && peekText(thrown, 'name');
  const text = name
    ? `${name}: ${peekText(thrown, 'message')}`
    : `Uncaught ${formatThrown(thrown)}`;
  send({ type: 'uncaught', text });
}

function toUrl(source: string): string {
  return `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`;
}

defineMissingSymbols();
globalThis.console = createConsole(createSink(send)) as Console;
process.on('uncaughtException', fail);
process.on('unhandledRejection', fail);
const uncaught = program && installTracer(program, (message) => send({ type: 'trace', message }));
if (!program) installProxyRegistry();

async function run(): Promise<void> {
  try {
    // Importing the snippet directly would call an export named `then`.
    await import(toUrl(`import '${toUrl(`${code}\n//# sourceURL=${COMPILED_NAME}`)}';`));
  } catch (thrown) {
    fail(uncaught ? uncaught(thrown) : thrown);
  }
}

void run();
