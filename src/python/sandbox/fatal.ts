const STACK_OVERFLOW = /call stack|too much recursion/i;
const DUMPED_FRAME = /File "main\.py", line (\d+) in (.*)/;

/** Words for a failure of the engine itself. `dump` is its list of frames, innermost first. */
export function describeFatal(error: unknown, dump: string): string {
  const [, line, name] = DUMPED_FRAME.exec(dump) ?? [];
  const place = line ? `  File "main.py", line ${line}, in ${name}\n` : '';
  const message = error instanceof Error ? error.message : String(error);
  const cause = STACK_OVERFLOW.test(message)
    ? "RecursionError: the browser's stack ran out before Python's recursion limit, so this error cannot be caught. Does something call itself without end?"
    : `Python itself stopped: ${message}`;
  return place ? `Traceback (most recent call last):\n${place}${cause}` : cause;
}
