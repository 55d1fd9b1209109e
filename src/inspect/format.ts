import { shapeOf } from './describe.ts';
import { DEFAULTS, readOptions } from './settings.ts';
import { layout } from './layout.ts';
import { peek } from './reflect.ts';

export interface FormatOptions {
  depth?: number;
  /** Also leaves out the frames of errors. */
  singleLine?: boolean;
}

/** As Node's `util.inspect`. It answers at once, so a promise's state is `<unknown>`. */
export function formatValue(value: unknown, options?: FormatOptions): string {
  const singleLine = options !== undefined && peek(options, 'singleLine') === true;
  return layout(
    shapeOf(value, { ...DEFAULTS, ...readOptions(options), stacks: !singleLine }),
    singleLine,
  );
}

/** An uncaught value, to the depth Node gives one. The caller adds any `Uncaught`. */
export function formatThrown(value: unknown): string {
  return formatValue(value, { depth: 5 });
}
