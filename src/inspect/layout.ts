/** Breaks a shape into lines by the rules of Node's `util.inspect`. */

import { lengthWithoutColors, paint } from './colors.ts';
import { DEFAULTS, type Options } from './settings.ts';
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
  sort,
  sqrt,
  type List,
} from './shared/primordials.ts';
import type { Group, Shape } from './shape.ts';
import { plural, quote, widthOf } from './text.ts';

const MAX_COLUMNS = 15;

interface Pen extends Options {
  singleLine: boolean;
  /** The level of the object most recently begun. */
  latestLevel: number;
}

export function layout(shape: Shape, singleLine = false, options: Options = DEFAULTS): string {
  return draw(shape, 0, { ...options, singleLine, latestLevel: 0 });
}

/** `inArray` is set for the named properties of an array, which never take a further line. */
function draw(shape: Shape, indent: number, pen: Pen, inArray = false): string {
  if (typeof shape === 'string') return shape;
  switch (shape.type) {
    case 'sequence':
      return join(
        mapList(shape.parts, (part) => draw(part, indent, pen)),
        '',
      );
    case 'quoted':
      return drawString(shape.value, indent, pen);
    case 'block':
      return replaceAll(shape.text, '\n', pen.singleLine ? ' ' : newline(indent));
    case 'field': {
      const hangs = pen.compact === true && !inArray;
      const text = draw(shape.value, hangs ? indent + 1 : indent, pen);
      const gap = hangs && widthOf(text) > pen.breakLength ? newline(indent + 1) : ' ';
      return `${shape.name}:${gap}${text}`;
    }
    case 'group':
      return drawGroup(shape, indent, pen);
  }
}

function newline(indent: number): string {
  return `\n${repeat(' ', indent)}`;
}

function drawString(value: string, indent: number, pen: Pen): string {
  const excess = value.length - pen.maxStringLength;
  const trailer = excess > 0 ? `... ${plural(excess, 'more character')}` : '';
  const text = slice(value, 0, pen.maxStringLength);
  const whole =
    pen.singleLine || pen.compact === true || text.length <= max(16, pen.breakLength - indent - 4);
  const lines = list<string>();
  let start = 0;
  do {
    const end = (!whole && indexOf(text, '\n', start) + 1) || text.length;
    push(lines, paint(pen, quote(slice(text, start, end)), 'string'));
    start = end;
  } while (start < text.length);
  return join(lines, ` +${newline(indent + 2)}`) + trailer;
}

function drawItems(group: Group, indent: number, pen: Pen): List<string> {
  const { role } = group;
  const inherited = mapList(group.inherited, (item) =>
    paint(pen, draw(item, indent + 2, pen), 'inherited'),
  );
  if (role === 'object' || role === 'array') pen.latestLevel = group.level;
  const inner = role === 'pair' ? indent : indent + 2;
  const items = mapList(group.items, (item) => draw(item, inner, pen, role === 'array'));
  each(inherited, (item) => push(items, item));
  if (pen.sorted) {
    // An array's elements keep their order.
    const start = role === 'object' ? 0 : items.length - group.named;
    const tail = list<string>();
    for (let index = start; index < items.length; index++) push(tail, items[index]!);
    sort(tail, typeof pen.sorted === 'function' ? pen.sorted : undefined);
    each(tail, (item, index) => (items[start + index] = item));
  }
  return items;
}

function drawGroup(group: Group, indent: number, pen: Pen): string {
  const { compact } = pen;
  const dense = compact === true;
  let { open } = group;
  let base = draw(group.base, indent, pen);
  if (group.reference) {
    const reference = paint(pen, `<ref *${group.reference}>`);
    if (dense) open = `${reference} ${open}`;
    else base = `${reference}${base && ' '}${base}`;
  }
  const head = !base ? open : dense ? `${open} ${base}` : `${base} ${open}`;
  const items = drawItems(group, indent, pen);
  const oneLine = (): string => `${head} ${join(items, ', ')} ${group.close}`;
  if (pen.singleLine) return oneLine();

  let needed = dense ? 0 : indent + open.length + base.length + 10 + items.length;
  each(items, (item) => (needed += (pen.colors ? lengthWithoutColors(item) : item.length) + 1));
  const fits = needed <= pen.breakLength && !includes(base, '\n');
  const inner = newline(indent + 2);
  if (dense) {
    if (fits && 2 * items.length <= pen.breakLength) return oneLine();
    return `${head}${head.length === 1 ? ' ' : inner}${join(items, `,${inner}`)} ${group.close}`;
  }
  let rows = items;
  if (typeof compact === 'number' && compact >= 1) {
    if (group.role === 'array' && items.length > 6) rows = inColumns(items, group, indent, pen);
    const shallow = pen.latestLevel - group.level < compact;
    const line = fits && shallow && rows.length === items.length && oneLine();
    if (line && !includes(line, '\n')) return line;
  }
  return `${head}${inner}${join(rows, `,${inner}`)}${newline(indent)}${group.close}`;
}

/** Arranges short array items in a roughly square grid. */
function inColumns(items: List<string>, group: Group, indent: number, pen: Pen): List<string> {
  // The last item then stays out of the columns, since it is `... 5 more items`.
  const overflows = items.length > pen.maxArrayLength;
  const count = items.length - (overflows ? 1 : 0);
  const widths = mapList(items, widthOf);
  let total = 0;
  let widest = 0;
  for (let index = 0; index < count; index++) {
    total += widths[index]! + 2;
    widest = max(widest, widths[index]!);
  }
  const cell = widest + 2;
  const room = pen.breakLength - indent;
  if (3 * cell >= room || (total / cell <= 5 && widest > 6)) return items;
  const biased = max(cell - 3 - sqrt(cell - total / items.length), 1);
  const columns = min(
    round(sqrt(2.5 * biased * count) / biased),
    floor(room / cell),
    floor(4 * +pen.compact),
    MAX_COLUMNS,
  );
  if (columns <= 1) return items;

  const columnWidths = list<number>();
  for (let index = 0; index < count; index++) {
    columnWidths[index % columns] = max(columnWidths[index % columns] ?? 0, widths[index]!);
  }
  const rows = list<string>();
  let row = '';
  for (let index = 0; index < count; index++) {
    const padding = repeat(' ', columnWidths[index % columns]! - widths[index]!);
    row += group.numeric ? padding + items[index]! : items[index]!;
    if ((index + 1) % columns === 0 || index === count - 1) {
      push(rows, row);
      row = '';
    } else row += group.numeric ? ', ' : `, ${padding}`;
  }
  if (overflows) push(rows, items[count]!);
  return rows;
}
