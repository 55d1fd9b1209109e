import { nameScript } from '../../inspect/script-names.ts';
import { COMPILED_NAME, RUNTIME_NAME } from '../../snippet/position.ts';
import type { Evaluation } from '../shared/protocol.ts';

/** WebKit puts a script's address in every stack frame, and a `data:` address is the whole program. */
const stacksHoldAddresses = Object.hasOwn(new Error(), 'sourceURL');
// Taken now, because the globals are pruned before a job starts.
const NativeBlob = Blob;
const evaluateGlobally = eval;
if (stacksHoldAddresses) nameScript(location.href, RUNTIME_NAME);

function moduleUrl(code: string): string {
  if (stacksHoldAddresses) {
    return URL.createObjectURL(new NativeBlob([code], { type: 'text/javascript' }));
  }
  // A blob would be fetched from another process, which costs a run about 3 ms more.
  return `data:text/javascript;charset=utf-8,${encodeURIComponent(code.toWellFormed())}`;
}

/** Runs a job's code. Callbacks, since resolving a promise would look for `then`. */
export async function evaluate(
  code: string,
  onExports: (exports: object) => void,
  onThrow: (thrown: unknown) => void,
  { script }: Evaluation = {},
): Promise<void> {
  if (script) {
    try {
      evaluateGlobally(`${code}\n//# sourceURL=${COMPILED_NAME}`);
    } catch (thrown) {
      return onThrow(thrown);
    }
    return onExports({});
  }
  const url = moduleUrl(`${code}\n//# sourceURL=${COMPILED_NAME}`);
  if (stacksHoldAddresses) nameScript(url, COMPILED_NAME);
  // `import()` would call an export named `then`, so such a module is imported through another.
  const exportsThen = /^export \{[^}]*\bthen\b/m.test(code);
  let namespace: { default: object };
  try {
    namespace = await import(
      exportsThen ? moduleUrl(`import * as all from "${url}"; export default all;`) : url
    );
  } catch (thrown) {
    onThrow(thrown);
    return;
  }
  onExports(exportsThen ? namespace.default : namespace);
}
