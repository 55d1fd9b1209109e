import { bare, deleteProperty } from '../../inspect/shared/primordials.ts';
import { installProxyRegistry } from '../../inspect/proxies.ts';
import type { TraceMessage } from '../shared/messages.ts';
import { handoverName, type Program } from '../shared/program.ts';
import { learnBuiltIns } from './built-ins.ts';
import { unwind } from './frames.ts';
import { Hooks } from './hooks.ts';
import { journal, openJournal } from './journal.ts';
import { hideInstrumentation, repairError } from './source.ts';
import { ground } from './stack.ts';
import { standInFor } from './traps.ts';

/**
 * Readies this realm for one instrumented program. Call it once the console exists, in place of
 * `installProxyRegistry`. What the module throws must pass through the function that it returns.
 */
export function installTracer(
  program: Program,
  send: (message: TraceMessage) => void,
): (thrown: unknown) => unknown {
  openJournal(send);
  installProxyRegistry(standInFor);
  hideInstrumentation(program);
  learnBuiltIns();
  const { sites } = program;
  for (const site of sites) {
    bare(site);
    bare(site.spelling);
    if (site.names) bare(site.names);
  }
  const hooks = sites.map((site) => new Hooks(site, sites));
  const handover = handoverName(program.name);
  Reflect.set(globalThis, handover, () => {
    deleteProperty(globalThis, handover);
    return hooks;
  });
  return (thrown) => {
    repairError(thrown);
    if (journal.recording) unwind(ground, thrown);
    return thrown;
  };
}
