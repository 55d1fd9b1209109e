/** WebKit's error messages quote the code that failed, which in a traced run holds the hooks. */
import { exec, indexOf, slice } from '../../inspect/shared/primordials.ts';
import { markers } from '../shared/program.ts';
import { unmark } from '../shared/unmark.ts';

const EVALUATING = /^(.*? \(evaluating ')(.*)'\)$/s;
const NOT_CALLABLE = /^(.*) is not a function\. \(In '(.*)', '\1' is (.*)\)$/s;
/** This one quotes a fixed number of characters, too few to hold any of the snippet's. */
const NEAR = /^(.*?) \(near '\.\.\..*\.\.\.'\)$/s;

/** A quotation may begin inside an insertion. */
function unmarkQuotation(text: string, name: string): string {
  const { open, close } = markers(name);
  const opened = indexOf(text, open);
  const closed = indexOf(text, close);
  const beginsInside = closed !== -1 && (opened === -1 || closed < opened);
  return unmark(beginsInside ? slice(text, closed + close.length) : text, name);
}

/** The message without the hooks, or undefined if it is not one that quotes code. */
export function unmarkQuotedCode(message: string, name: string): string | undefined {
  const call = exec(NOT_CALLABLE, message);
  if (call) {
    const callee = unmarkQuotation(call[1]!, name);
    const whole = unmarkQuotation(call[2]!, name);
    return `${callee} is not a function. (In '${whole}', '${callee}' is ${call[3]})`;
  }
  const evaluating = exec(EVALUATING, message);
  if (evaluating) return `${evaluating[1]}${unmarkQuotation(evaluating[2]!, name)}')`;
  return exec(NEAR, message)?.[1];
}
