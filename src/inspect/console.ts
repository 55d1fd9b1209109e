import { shapeOf } from './describe.ts';
import { readOptions } from './settings.ts';
import type { ConsoleEntry, ConsoleLevel, ConsoleSink } from './shared/entry.ts';
import { foreignFrames } from './foreign-frames.ts';
import { formatValue } from './format.ts';
import { remainingOf } from './iterators.ts';
import { kindOf } from './kinds.ts';
import { layout } from './layout.ts';
import { messageShape } from './message.ts';
import {
  bare,
  each,
  floor,
  indexOf,
  isObject,
  list,
  NativeError,
  NativeNumber,
  NativeString,
  now,
  padStart,
  push,
  safeMap,
  slice,
  toFixed,
} from './shared/primordials.ts';
import { print } from './printer.ts';
import { trackPromises } from './promises.ts';
import { unwrap } from './proxies.ts';
import { peekText } from './reflect.ts';
import { drawTable, readTable } from './table.ts';

type Method = (...args: unknown[]) => void;

export type SandboxConsole = Record<
  | ConsoleLevel
  | 'trace'
  | 'table'
  | 'group'
  | 'groupCollapsed'
  | 'groupEnd'
  | 'assert'
  | 'count'
  | 'countReset'
  | 'time'
  | 'timeLog'
  | 'timeEnd'
  | 'dir'
  | 'dirxml'
  | 'clear'
  | 'profile'
  | 'profileEnd'
  | 'timeStamp',
  Method
> & { context(): SandboxConsole; createTask(): { run<T>(task: () => T): T } };

export function durationText(ms: number): string {
  if (ms < 1000) return `${NativeNumber(toFixed(ms, 3))}ms`;
  if (ms < 60_000) return `${toFixed(ms / 1000, 3)}s`;
  const seconds = padStart(toFixed((ms % 60_000) / 1000, 3), 6, '0');
  const minutes = floor(ms / 60_000);
  if (minutes < 60) return `${minutes}:${seconds} (m:ss.mmm)`;
  return `${floor(minutes / 60)}:${padStart(`${minutes % 60}`, 2, '0')}:${seconds} (h:mm:ss.mmm)`;
}

function labelText(label: unknown = 'default'): string {
  return isObject(label) ? formatValue(label, { singleLine: true }) : NativeString(label);
}

function currentFrames(): string {
  const error = new NativeError();
  const stack = peekText(error, 'stack');
  const start = indexOf(stack, '\n');
  return foreignFrames(error, 'Error') ?? (start === -1 ? '' : slice(stack, start));
}

function prepend(first: unknown[], rest: unknown[]): ArrayLike<unknown> {
  const all = list<unknown>();
  each(first, (item) => push(all, item));
  each(rest, (item) => push(all, item));
  return all;
}

/** Call this before the snippet runs. */
export function createConsole(sink: ConsoleSink): SandboxConsole {
  trackPromises();
  const counts = safeMap<string, number>();
  const timers = safeMap<string, number>();
  let depth = 0;

  function say(
    level: ConsoleLevel,
    args: ArrayLike<unknown>,
    style?: ConsoleEntry['style'],
    before = '',
    after = '',
  ): void {
    if (args.length === 1 && !isObject(args[0]) && !style) {
      const text = typeof args[0] === 'string' ? args[0] : formatValue(args[0]);
      sink.write(bare({ level, text: before + text + after, depth }));
      return;
    }
    print(sink, { level, depth, style }, args, (settings) => {
      const shape = messageShape(args, settings);
      return () => before + layout(shape) + after;
    });
  }

  function group(...label: unknown[]): void {
    if (label.length > 0) say('log', label, 'group');
    depth++;
  }

  function sayTime(method: string, label: string, extras: unknown[]): void {
    const start = timers.get(label);
    if (start === undefined)
      say('warn', [`Warning: No such label '${label}' for console.${method}()`]);
    else say('log', prepend(['%s: %s', label, durationText(now() - start)], extras));
  }

  const methods: SandboxConsole = {
    log: (...args) => say('log', args),
    info: (...args) => say('info', args),
    debug: (...args) => say('debug', args),
    warn: (...args) => say('warn', args),
    error: (...args) => say('error', args),
    trace: (...args) =>
      say('error', args, undefined, args.length > 0 ? 'Trace: ' : 'Trace', currentFrames()),
    assert(condition, ...args): void {
      if (condition) return;
      const separator = args.length === 0 ? '' : typeof args[0] === 'string' ? ': ' : ' ';
      say('warn', args, undefined, `Assertion failed${separator}`);
    },
    dir(value, options): void {
      print(sink, { level: 'log', depth, style: undefined }, [value], (settings) => {
        const chosen = readOptions(options, { ...settings, customInspect: false });
        const shape = shapeOf(value, { ...settings, ...chosen });
        return () => layout(shape, false, chosen);
      });
    },
    dirxml: (...args) => say('log', args),
    table(data, columns): void {
      const rows = typeof data === 'object' && data && unwrap(data);
      // An empty table would misreport an iterator whose items are unknown.
      if (!rows || (kindOf(rows) === 'Iterator' && !remainingOf(rows))) return say('log', [data]);
      print(sink, { level: 'log', depth, style: 'table' }, [data], (settings) => {
        const table = readTable(rows, columns, settings);
        return () => drawTable(table);
      });
    },
    group,
    groupCollapsed: group,
    groupEnd(): void {
      if (depth > 0) depth--;
    },
    count(label): void {
      const name = labelText(label);
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      say('log', [`${name}: ${count}`]);
    },
    countReset(label): void {
      const name = labelText(label);
      if (!counts.delete(name)) say('warn', [`Warning: Count for '${name}' does not exist`]);
    },
    time(label): void {
      const name = labelText(label);
      if (timers.has(name))
        say('warn', [`Warning: Label '${name}' already exists for console.time()`]);
      else timers.set(name, now());
    },
    timeLog: (label, ...extras) => sayTime('timeLog', labelText(label), extras),
    timeEnd(label): void {
      const name = labelText(label);
      sayTime('timeEnd', name, []);
      timers.delete(name);
    },
    clear: () => sink.clear(),
    // These speak to a debugger, and there is none.
    profile() {},
    profileEnd() {},
    timeStamp() {},
    context: () => methods,
    createTask: () => ({ run: (task) => task() }),
  };
  return methods;
}
