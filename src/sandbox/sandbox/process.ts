import type { ConsoleLevel, ConsoleSink } from '../../inspect/shared/entry.ts';
import { bare, endsWith, slice } from '../../inspect/shared/primordials.ts';
import { MAX_ENTRY_CHARACTERS } from '../shared/limits.ts';
import type { Sink } from './sink.ts';
import { nextTick } from './ticks.ts';

const decode = TextDecoder.prototype.decode.bind(new TextDecoder());

type Write = (chunk: string | Uint8Array, ...rest: unknown[]) => true;

/** Defines `process`. Gives the sink for the console, which carries on a line left unfinished. */
export function defineProcess(sink: Sink): ConsoleSink {
  let open: { index: number; level: ConsoleLevel; text: string } | undefined;
  /** What was written before the console's text, by entry. */
  const starts = bare<Record<number, string | undefined>>({});

  const writer =
    (level: ConsoleLevel): Write =>
    (chunk, ...rest) => {
      const written = typeof chunk === 'string' ? chunk : decode(chunk);
      const ends = endsWith(written, '\n');
      const text = ends ? slice(written, 0, -1) : written;
      if (open?.level === level && open.text.length + text.length <= MAX_ENTRY_CHARACTERS) {
        sink.append(open.index, text);
        open.text += text;
      } else if (written) {
        open = { index: sink.write(bare({ level, text, depth: 0 })), level, text };
      }
      if (ends) open = undefined;
      const done = rest.length > 0 && rest[rest.length - 1];
      if (typeof done === 'function') nextTick(done as () => void);
      return true;
    };

  const process = {
    argv: [],
    env: {},
    nextTick,
    stderr: { write: writer('error') },
    stdout: { write: writer('log') },
    versions: {},
  };
  Object.assign(globalThis, { process });

  const amend: ConsoleSink['amend'] = (index, entry) =>
    sink.amend(index, bare({ ...entry, text: (starts[index] ?? '') + entry.text }));
  return {
    amend,
    write(entry) {
      const line = open;
      open = undefined;
      if (line?.level !== entry.level) return sink.write(entry);
      starts[line.index] = line.text;
      sink.discard(entry.text);
      amend(line.index, entry);
      return line.index;
    },
    clear() {
      open = undefined;
      sink.clear();
    },
  };
}
