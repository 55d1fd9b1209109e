import { shapeOf } from './describe.ts';
import { remainingOf, type Remaining } from './iterators.ts';
import { type Settings } from './settings.ts';
import {
  entriesOf,
  kindOf,
  lengthOf,
  mapSize,
  namedKeys,
  presentIndexes,
  setSize,
} from './kinds.ts';
import { layout } from './layout.ts';
import {
  bare,
  each,
  isArray,
  isObject,
  join,
  keys,
  list,
  mapList,
  max,
  NativeString,
  push,
  repeat,
  toStringTag,
  type List,
} from './shared/primordials.ts';
import { unwrap } from './proxies.ts';
import { ownSlot, peek, type Slot } from './reflect.ts';
import type { Shape } from './shape.ts';
import { plural, widthOf } from './text.ts';

const MAX_ROWS = 1000;
const MAX_COLUMNS = 100;

interface Column {
  title: string;
  /** By row; a row without this column leaves a hole. */
  cells: List<Shape>;
}

export interface Table {
  columns: List<Column>;
  omittedRows: number;
}

/** Like `Object.keys`, with the first few of a long array. */
function visibleKeys(object: object, limit: number): { shown: List<string>; omitted: number } {
  const kind = kindOf(object);
  const length = lengthOf(object, kind);
  const shown = mapList(presentIndexes(object, length, limit), (index) => `${index}`);
  let omitted = shown.length === limit ? length - limit : 0;
  each(namedKeys(object, kind), (key) => {
    if (typeof key !== 'string' || !ownSlot(object, key)?.enumerable) return;
    if (shown.length < limit) push(shown, key);
    else omitted++;
  });
  return { shown, omitted };
}

function cell(value: unknown, settings: Settings): Shape {
  const object = typeof value === 'object' && value && unwrap(value);
  const crowded = object && !isArray(object) && visibleKeys(object, 3).shown.length > 2;
  return shapeOf(value, { ...settings, depth: crowded ? -1 : 0, maxArrayLength: 3, stacks: false });
}

function slotCell(slot: Slot | undefined, settings: Settings): Shape {
  return slot ? slot.accessor || cell(slot.value, settings) : '';
}

interface Entry {
  key: unknown;
  value: unknown;
}

function entriesTable(
  entries: List<Entry>,
  keyed: boolean,
  size: number,
  settings: Settings,
): Table {
  const columns = list<Column>({
    title: '(iteration index)',
    cells: mapList(entries, (_, row) => `${row}`),
  });
  if (keyed)
    push(columns, { title: 'Key', cells: mapList(entries, ({ key }) => cell(key, settings)) });
  push(columns, { title: 'Values', cells: mapList(entries, ({ value }) => cell(value, settings)) });
  return { columns, omittedRows: size - entries.length };
}

function iteratorTable(iterator: object, { items, pairs }: Remaining, settings: Settings): Table {
  const keyed = pairs && peek(iterator, toStringTag) === 'Map Iterator';
  const entries = list<Entry>();
  let size = 0;
  const add = (value: unknown, key: unknown): void => {
    if (size++ < MAX_ROWS) push(entries, { key, value });
  };
  each(items as List<unknown[]>, (item) => {
    if (keyed) add(item[1], item[0]);
    // Node gives both halves of a Set's entry a row.
    else each(pairs ? item : [item], add);
  });
  return entriesTable(entries, keyed, size, settings);
}

function chosenColumns(choice: unknown): List<string> | undefined {
  const array = isObject(choice) && unwrap(choice);
  if (!isArray(array)) return undefined;
  const names = list<string>();
  each(presentIndexes(array, array.length, MAX_COLUMNS), (index) => {
    const name = ownSlot(array, index)?.value;
    if (!isObject(name)) push(names, NativeString(name));
  });
  return names;
}

/** `data` is not a proxy. */
export function readTable(data: object, choice: unknown, settings: Settings): Table {
  const kind = kindOf(data);
  if (kind === 'Map' || kind === 'Set') {
    const size = (kind === 'Map' ? mapSize : setSize)(data);
    return entriesTable(entriesOf(data, kind, MAX_ROWS), kind === 'Map', size, settings);
  }
  const remaining = remainingOf(data);
  if (remaining) return iteratorTable(data, remaining, settings);
  const chosen = chosenColumns(choice);
  const rows = visibleKeys(data, MAX_ROWS);
  const cellsByTitle = bare<Record<string, List<Shape>>>({});
  const values = list<Shape>();
  each(rows.shown, (rowKey, row) => {
    const slot = ownSlot(data, rowKey);
    const item = isObject(slot?.value) ? unwrap(slot.value) : null;
    if (!item && !chosen) values[row] = slotCell(slot, settings);
    each(chosen ?? (item ? visibleKeys(item, MAX_COLUMNS).shown : list<string>()), (title) => {
      (cellsByTitle[title] ??= list())[row] = item ? slotCell(ownSlot(item, title), settings) : '';
    });
  });
  const columns = list<Column>({ title: '(index)', cells: rows.shown });
  each(keys(cellsByTitle), (title, index) => {
    if (index < MAX_COLUMNS) push(columns, { title, cells: cellsByTitle[title]! });
  });
  if (values.length > 0) push(columns, { title: 'Values', cells: values });
  return { columns, omittedRows: rows.omitted };
}

export function drawTable({ columns, omittedRows }: Table): string {
  const rows = list(mapList(columns, ({ title }) => title));
  each(columns[0]!.cells, (_, row) =>
    push(
      rows,
      mapList(columns, ({ cells }) => layout(cells[row] ?? '', true)),
    ),
  );
  const widths = mapList(columns, () => 0);
  each(rows, (row) =>
    each(row, (text, column) => (widths[column] = max(widths[column]!, widthOf(text)))),
  );

  const rules = mapList(widths, (width) => repeat('─', width + 2));
  const lines = list(`┌${join(rules, '┬')}┐`);
  each(rows, (row, index) => {
    const padded = mapList(
      row,
      (text, column) => text + repeat(' ', widths[column]! - widthOf(text)),
    );
    push(lines, `│ ${join(padded, ' │ ')} │`);
    if (index === 0) push(lines, `├${join(rules, '┼')}┤`);
  });
  push(lines, `└${join(rules, '┴')}┘`);
  if (omittedRows > 0) push(lines, `... ${plural(omittedRows, 'more row')}`);
  return join(lines, '\n');
}
