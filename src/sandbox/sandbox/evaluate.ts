import { COMPILED_NAME } from '../../snippet/position.ts';

/** A blob would be fetched from another process, which costs a run about 3 ms more. */
function moduleUrl(code: string): string {
  return `data:text/javascript;charset=utf-8,${encodeURIComponent(code.toWellFormed())}`;
}

/** Runs the code as an ES module. Callbacks, since resolving a promise would look for `then`. */
export async function evaluate(
  code: string,
  onExports: (exports: object) => void,
  onThrow: (thrown: unknown) => void,
): Promise<void> {
  const url = moduleUrl(`${code}\n//# sourceURL=${COMPILED_NAME}`);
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
