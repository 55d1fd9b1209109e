/** How an interpreter is set up and driven. The build and the browser share it, to print alike. */
import type { PyodideAPI } from 'pyodide';
import type { PyCallable } from 'pyodide/ffi';

/** A fixed seed keeps the order of sets the same in every run. */
export const PYTHON_ENV = { PYTHONHASHSEED: '0' } as const;

/** Importing these once spares most programs the cost of compiling them. */
const WARM_UP = 'import dataclasses, enum, functools, gc, inspect, json, typing; gc.collect()';

const DRIVER_MODULE = '_dunderland';

export interface Failure {
  /** The exception's name. */
  raised: string;
  /** The traceback, without a final line end. */
  report: string;
}

/** The Python function that puts the tracer's hooks into a program. */
export type Instrument = PyCallable;

/** `run_main` of `driver.py`. Its result is text, so that it holds nothing in Python's memory. */
export interface RunMain {
  (source: string, instrument?: Instrument): string | undefined;
  callPromising(source: string, instrument?: Instrument): Promise<string | undefined>;
}

/** The driver is a module of its own, because it replaces `__main__`. */
export function installDriver(python: PyodideAPI, driver: string): void {
  python.runPython(`
import sys, types
sys.modules["${DRIVER_MODULE}"] = types.ModuleType("${DRIVER_MODULE}")
exec(${JSON.stringify(driver)}, vars(sys.modules["${DRIVER_MODULE}"]))
${WARM_UP}`);
}

export function findRunMain(python: PyodideAPI): RunMain {
  return python.runPython(`__import__("${DRIVER_MODULE}").run_main`) as RunMain;
}

export function readFailure(result: string | undefined): Failure | undefined {
  if (result === undefined) return undefined;
  const end = result.indexOf('\n');
  return { raised: result.slice(0, end), report: result.slice(end + 1) };
}
