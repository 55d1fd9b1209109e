import { indexOf, slice } from '../../inspect/shared/primordials.ts';
import { markers } from './program.ts';

/** Instrumented text as it was before. An arrow function's text may end inside an insertion. */
export function unmark(text: string, name: string): string {
  const { open, close } = markers(name);
  let result = '';
  let from = 0;
  for (let at = indexOf(text, open); at !== -1; at = indexOf(text, open, from)) {
    result += slice(text, from, at);
    const end = indexOf(text, close, at);
    if (end === -1) return result;
    from = end + close.length;
  }
  return result + slice(text, from);
}
