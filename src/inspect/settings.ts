import { each, floor, isObject, keys, max, min } from './shared/primordials.ts';
import { peek } from './reflect.ts';

/** The options of Node's `util.inspect`. */
export interface Options {
  depth: number;
  colors: boolean;
  showHidden: boolean;
  /** Whether a proxy shows its handler too. */
  showProxy: boolean;
  customInspect: boolean;
  /** Elements and entries shown of each collection. */
  maxArrayLength: number;
  maxStringLength: number;
  breakLength: number;
  /** How many levels of objects may share a line. `true` is Node's older, denser layout. */
  compact: number | boolean;
  sorted: boolean | ((a: string, b: string) => number);
  getters: boolean | 'get' | 'set';
  numericSeparator: boolean;
}

export interface Settings extends Options {
  maxProperties: number;
  /** Whether errors show their frames. */
  stacks: boolean;
  /** Called when a promise's state has been filled in. Without it, promises are left alone. */
  onUpdate: (() => void) | undefined;
}

const OPTIONS: Options = {
  depth: 2,
  colors: false,
  showHidden: false,
  showProxy: false,
  customInspect: true,
  maxArrayLength: 100,
  maxStringLength: 10_000,
  breakLength: 80,
  compact: 3,
  sorted: false,
  getters: false,
  numericSeparator: false,
};

/** About as many items as one entry has room for. */
const MAX_ITEMS = 10_000;

export const DEFAULTS: Settings = {
  ...OPTIONS,
  maxProperties: MAX_ITEMS,
  stacks: true,
  onUpdate: undefined,
};

/** The options that `given` sets, and no other field of it. The rest are as in `base`. */
export function readOptions(given: unknown, base: Options = OPTIONS): Options {
  const options = { ...OPTIONS };
  each(keys(OPTIONS) as (keyof Options)[], (name) => {
    let value = isObject(given) ? peek(given, name) : undefined;
    const isLimit = typeof OPTIONS[name] === 'number' && name !== 'compact';
    if (isLimit && value === null) value = name === 'breakLength' ? 0 : Infinity;
    const usable = isLimit ? typeof value === 'number' && value >= -Infinity : value !== undefined;
    (options as Record<string, unknown>)[name] = usable ? value : base[name];
  });
  options.maxArrayLength = floor(min(max(options.maxArrayLength, 0), MAX_ITEMS));
  return options;
}
