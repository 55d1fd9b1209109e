/** Breaks a shape into lines by the rules of Node's `util.inspect` at its default settings. */

import {
  each,
  floor,
  includes,
  indexOf,
  join,
  list,
  mapList,
  max,
  min,
  push,
  repeat,
  replaceAll,
  round,
  slice,
  sqrt,
  type List,
} from './shared/primordials.ts';
import type { Group, Shape } from './shape.ts';
import { plural, quote, widthOf } from './text.ts';

const LINE_WIDTH = 80;
const MAX_STRING = 10_000;
/** An object shares a line with at most this many levels of objects, its own included. */
const LEVELS_PER_LINE = 3;
const MAX_COLUMNS = 12;

interface Pen {
  singleLine: boolean;
  /** The nesting of the group most recently begun. */
  latestLevel: number;
}

export function layout(shape: Shape, singleLine = false): string {
  return draw(shape, 0, { singleLine, latestLevel: 0 });
}

function draw(shape: Shape, level: number, pen: Pen): string {
  if (typeof shape === 'string') return shape;
  switch (shape.type) {
    case 'sequence': {
      let text = '';
      each(shape.parts, (part) => (text += draw(part, level, pen)));
      return text;
    }
    case 'quoted':
      return drawString(shape.value, level, pen);
    case 'block':
      return replaceAll(shape.text, '\n', pen.singleLine ? ' ' : newline(level));
    case 'group':
      return drawGroup(shape, level, pen);
  }
}

function newline(level: number): string {
  return `\n${repeat('  ', level)}`;
}

function drawString(value: string, level: number, pen: Pen): string {
  const excess = value.length - MAX_STRING;
  const trailer = excess > 0 ? `... ${plural(excess, 'more character')}` : '';
  const text = slice(value, 0, MAX_STRING);
  if (pen.singleLine || text.length <= max(16, LINE_WIDTH - 2 * level - 4))
    return quote(text) + trailer;
  const lines = list<string>();
  for (let start = 0; start < text.length;) {
    const end = indexOf(text, '\n', start) + 1 || text.length;
    push(lines, quote(slice(text, start, end)));
    start = end;
  }
  return join(lines, ` +${newline(level + 1)}`) + trailer;
}

function drawGroup(group: Group, level: number, pen: Pen): string {
  let base = draw(group.base, level, pen);
  if (group.reference) base = `<ref *${group.reference}>${base && ' '}${base}`;
  const head = `${base}${base && ' '}${group.open}`;
  pen.latestLevel = level;
  const items = mapList(group.items, (item) => draw(item, level + 1, pen));
  if (pen.singleLine) return `${head} ${join(items, ', ')} ${group.close}`;

  const rows = group.align !== 'none' && items.length > 6 ? inColumns(items, group, level) : items;
  if (rows.length === items.length && pen.latestLevel - level < LEVELS_PER_LINE) {
    let needed = 2 * level + group.open.length + base.length + 10;
    each(items, (item) => (needed += item.length + 2));
    const line = needed <= LINE_WIDTH && `${head} ${join(items, ', ')} ${group.close}`;
    if (line && !includes(line, '\n')) return line;
  }
  const inner = newline(level + 1);
  return `${head}${inner}${join(rows, `,${inner}`)}${newline(level)}${group.close}`;
}

/** Arranges short array items in a roughly square grid. */
function inColumns(items: List<string>, group: Group, level: number): List<string> {
  const count = items.length - (group.overflows ? 1 : 0);
  const widths = mapList(items, widthOf);
  let total = 0;
  let widest = 0;
  for (let index = 0; index < count; index++) {
    total += widths[index]! + 2;
    widest = max(widest, widths[index]!);
  }
  const cell = widest + 2;
  const room = LINE_WIDTH - 2 * level;
  if (3 * cell >= room || (total / cell <= 5 && widest > 6)) return items;
  const biased = max(cell - 3 - sqrt(cell - total / items.length), 1);
  const columns = min(round(sqrt(2.5 * biased * count) / biased), floor(room / cell), MAX_COLUMNS);
  if (columns <= 1) return items;

  const columnWidths = list<number>();
  for (let index = 0; index < count; index++) {
    columnWidths[index % columns] = max(columnWidths[index % columns] ?? 0, widths[index]!);
  }
  const rows = list<string>();
  let row = '';
  for (let index = 0; index < count; index++) {
    const padding = repeat(' ', columnWidths[index % columns]! - widths[index]!);
    row += group.align === 'right' ? padding + items[index]! : items[index]!;
    if ((index + 1) % columns === 0 || index === count - 1) {
      push(rows, row);
      row = '';
    } else row += group.align === 'right' ? ', ' : `, ${padding}`;
  }
  if (group.overflows) push(rows, items[count]!);
  return rows;
}
