import type { Compiled } from '../../../compiler/shared/compile.ts';
import type { PackageModule } from '../../../packages/shared/modules.ts';
import { FIRST_PACKAGE_SITE, type Instrumented, type TracedModule } from '../program.ts';
import { unusedName } from './editor.ts';
import { instrument, instrumentPackage } from './instrument.ts';

/** By the hooks' name and the module's id. A module keeps its sites' ids from trace to trace. */
const cache = new Map<string, TracedModule>();
let nextSite = FIRST_PACKAGE_SITE;

function traceModule(module: PackageModule, name: string): TracedModule {
  const key = `${name} ${module.id}`;
  const known = cache.get(key);
  if (known) return known;
  const firstSite = nextSite;
  const { code, sites } = instrumentPackage(module.code, name, firstSite);
  nextSite += sites.length;
  // Places in a package are never shown.
  const brief = JSON.stringify(
    sites.map((site) => ({ ...site, range: undefined, place: undefined })),
  );
  const traced = { code, package: module.package, firstSite, sites: brief };
  cache.set(key, traced);
  return traced;
}

/** Adds the tracer's hooks to a snippet, and to the modules of the packages that it imports. */
export function instrumentWithPackages(
  text: string,
  compiled: Compiled,
  modules: PackageModule[],
): Instrumented {
  const name = unusedName([compiled, ...modules].map(({ code }) => code));
  return {
    program: instrument(text, compiled, name),
    modules: modules.map((module) => traceModule(module, name)),
  };
}
