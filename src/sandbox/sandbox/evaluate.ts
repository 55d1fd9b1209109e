import { nameScript } from '../../inspect/script-names.ts';
import { linkPackages } from '../../packages/sandbox/link-packages.ts';
import { COMPILED_NAME, RUNTIME_NAME } from '../../snippet/position.ts';
import type { Evaluation } from '../shared/protocol.ts';
import { runTicks } from './ticks.ts';

/** WebKit puts a script's address in every stack frame, and a `data:` address is the whole program. */
const stacksHoldAddresses = Object.hasOwn(new Error(), 'sourceURL');
// Taken now, because the globals are pruned before a job starts.
const NativeBlob = Blob;
const evaluateGlobally = eval;
if (stacksHoldAddresses) nameScript(location.href, RUNTIME_NAME);

const named = (code: string, name: string): string => `${code}\n//# sourceURL=${name}`;

/** Gives a module a short address, for which its name stands in all that is printed. */
function publish(code: string, name: string): string {
  const url = URL.createObjectURL(new NativeBlob([named(code, name)], { type: 'text/javascript' }));
  nameScript(url, name);
  return url;
}

function moduleUrl(code: string, name: string): string {
  if (stacksHoldAddresses) return publish(code, name);
  // A blob would be fetched from another process, which costs a run about 3 ms more.
  return `data:text/javascript;charset=utf-8,${encodeURIComponent(named(code, name).toWellFormed())}`;
}

/** Runs a job's code. Callbacks, since resolving a promise would look for `then`. */
export async function evaluate(
  code: string,
  onExports: (exports: object) => void,
  onThrow: (thrown: unknown) => void,
  { script, packages }: Evaluation = {},
): Promise<void> {
  let exports = {};
  try {
    const linked = packages ? linkPackages(code, packages, publish) : code;
    if (script) {
      evaluateGlobally(named(linked, COMPILED_NAME));
      runTicks();
    } else if (/\bexport\b/.test(code) && /\bthen\b/.test(code)) {
      // `import()` would call an export named `then`, so a module that may have one is imported through another.
      const outer = `import * as all from "${moduleUrl(linked, COMPILED_NAME)}"; export default all;`;
      exports = ((await import(moduleUrl(outer, RUNTIME_NAME))) as { default: object }).default;
    } else {
      exports = await import(moduleUrl(linked, COMPILED_NAME));
    }
  } catch (thrown) {
    return onThrow(thrown);
  }
  onExports(exports);
}
