import { DEFAULTS, type Settings } from './settings.ts';
import type { ConsoleEntry, ConsoleSink } from './shared/entry.ts';
import { bare } from './shared/primordials.ts';
import { afterObservations } from './promises.ts';
import { drawTree, readTree, type Tree } from './snapshot.ts';

/** Reads the logged values at once, and returns how to draw what it read. */
export type Capture = (settings: Settings) => () => string;

interface Header {
  level: ConsoleEntry['level'];
  depth: number;
  style: ConsoleEntry['style'];
}

function drawEntry({ level, depth, style }: Header, draw: () => string, tree?: Tree): ConsoleEntry {
  const entry = bare<ConsoleEntry>({ level, text: draw(), depth });
  if (tree) entry.snapshot = drawTree(tree);
  if (style) entry.style = style;
  return entry;
}

/** Writes one entry now, and amends it once the states of its promises are known. */
export function print(
  sink: ConsoleSink,
  header: Header,
  values: ArrayLike<unknown>,
  capture: Capture,
): void {
  let amendQueued = false;
  const settings: Settings = {
    ...DEFAULTS,
    onUpdate(): void {
      if (amendQueued) return;
      amendQueued = true;
      afterObservations(() => {
        amendQueued = false;
        if (index !== undefined) sink.amend(index, drawEntry(header, draw, tree));
      });
    },
  };
  let index: number | undefined = undefined;
  // The tree goes first: a custom inspect method or a conversion may change the values.
  const tree = readTree(values, settings);
  const draw = capture(settings);
  index = sink.write(drawEntry(header, draw, tree));
}
