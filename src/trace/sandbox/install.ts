import { bare, deleteProperty } from '../../inspect/shared/primordials.ts';
import { installProxyRegistry } from '../../inspect/proxies.ts';
import type { TraceMessage } from '../shared/messages.ts';
import { handoverName, type Site, type Tables } from '../shared/program.ts';
import { learnBuiltIns } from './built-ins.ts';
import { unwind } from './frames.ts';
import { Hooks } from './hooks.ts';
import { journal, openJournal } from './journal.ts';
import { register, sitesOf } from './sites.ts';
import { hideInstrumentation, repairError } from './source.ts';
import { ground } from './stack.ts';
import { standInFor } from './traps.ts';

function offerHooks(name: string, firstSite: number, sites: Site[]): void {
  const hooks: Record<number, Hooks> = bare({});
  for (const site of sites) {
    register(site);
    hooks[site.id] = new Hooks(site);
  }
  const handover = handoverName(name, firstSite);
  const value = (): typeof hooks => {
    deleteProperty(globalThis, handover);
    return hooks;
  };
  Reflect.defineProperty(globalThis, handover, { value, configurable: true });
}

/**
 * Readies this realm for one instrumented program. Call it once the console exists, in place of
 * `installProxyRegistry`. What the module throws must pass through the function that it returns.
 */
export function installTracer(
  { program, modules }: Tables,
  send: (message: TraceMessage) => void,
): (thrown: unknown) => unknown {
  openJournal(send);
  installProxyRegistry(standInFor);
  hideInstrumentation(program);
  learnBuiltIns();
  offerHooks(program.name, 0, program.sites);
  for (const module of modules) offerHooks(program.name, module.firstSite, sitesOf(module));
  return (thrown) => {
    repairError(thrown);
    if (journal.recording) unwind(ground, thrown);
    return thrown;
  };
}
