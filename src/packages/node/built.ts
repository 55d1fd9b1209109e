import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached, digest } from '../../lessons/node/build/cache.ts';
import { bundleScript } from '../../sandbox/node/bundle-script.ts';
import { reachedFrom, type JobPackages } from '../shared/modules.ts';
import { PACKAGES } from '../shared/list.ts';
import { ALL_PACKAGES, packagesOf } from '../shared/names.ts';
import { bundlePackage, type BuiltPackage } from './bundle.ts';
import { NODE_MODULE_SOURCES, ROOT } from './entries.ts';

const built = new Map<string, Promise<BuiltPackage>>();
let version: string | undefined;
let linker: Promise<string> | undefined;

/** The lock file stands for all that is installed, esbuild included. */
function versionOfInputs(): string {
  const files = [
    'package-lock.json',
    'src/packages/node/bundle.ts',
    'src/packages/node/entries.ts',
    'src/packages/sandbox/host.ts',
  ].map((file) => join(ROOT, file));
  const ours = readdirSync(NODE_MODULE_SOURCES).map((file) => join(NODE_MODULE_SOURCES, file));
  return digest([...files, ...ours].map((file) => readFileSync(file, 'utf8')));
}

/** A listed package, remembered from one build to the next. */
export function builtPackage(listed: string): Promise<BuiltPackage> {
  version ??= versionOfInputs();
  const result = built.get(listed) ?? cached([version, listed], () => bundlePackage(listed));
  built.set(listed, result);
  return result;
}

/** What the page's `loadPackages` gives, for code that runs in Node. */
export async function loadPackages(specifiers: string[]): Promise<JobPackages> {
  linker ??= bundleScript(join(ROOT, 'src/packages/sandbox/linker.ts')).then(
    ({ script }) => script,
  );
  const packages = await Promise.all(packagesOf(specifiers).map(builtPackage));
  return { ...reachedFrom(specifiers, packages), linker: await linker };
}

/** Files of every npm package that snippets are served, from the project's root. */
export async function packageSources(): Promise<string[]> {
  const all = await Promise.all(ALL_PACKAGES.map(builtPackage));
  // A package of types alone has no code, but its declarations are served.
  const own = PACKAGES.map((name) => `node_modules/${name}/package.json`);
  return [...own, ...all.flatMap(({ sources }) => sources)];
}
