import { inspect } from '../../inspect/describe.ts';
import { layout } from '../../inspect/layout.ts';
import { trustLazyMessages } from '../../inspect/lazy-messages.ts';
import { messageShape } from '../../inspect/message.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import { DEFAULTS, readOptions } from '../../inspect/settings.ts';
import type { JobPackages } from '../shared/modules.ts';
import type { Host, Link } from './host.ts';

function format(args: unknown[], options?: unknown): string {
  const settings = { ...DEFAULTS, ...readOptions(options) };
  return layout(messageShape(args, settings), false, settings);
}

const isProxy = (value: unknown): boolean => proxyDetails(value) !== undefined;

/** Runs the job's linker over the code. It throws if a name that is imported has no module. */
export function linkPackages(
  code: string,
  packages: JobPackages,
  publish: Host['publish'],
): string {
  trustLazyMessages(packages.modules);
  let linked = code;
  const provide = (link: Link): void => {
    linked = link(code, packages, { publish, inspect, format, isProxy });
  };
  (new Function('provide', packages.linker) as (given: typeof provide) => void)(provide);
  return linked;
}
