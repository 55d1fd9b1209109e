import { formatValue } from '../../inspect/format.ts';
import { code } from '../shared/messages.ts';

const MAX_LENGTH = 300;

function shorten(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

/** An error is its name and message: the stack would point into the checks. */
function errorText(value: unknown): string | undefined {
  try {
    if (!(value instanceof Error)) return undefined;
    return value.message === '' ? `${value.name}` : `${value.name}: ${value.message}`;
  } catch {
    // A proxy's trap or a getter threw. The formatter runs neither.
    return undefined;
  }
}

export function describeValue(value: unknown): string {
  return code(shorten(formatValue(value, { singleLine: true })));
}

export function describeThrown(thrown: unknown): string {
  const text = errorText(thrown);
  return text === undefined ? describeValue(thrown) : code(shorten(text));
}
