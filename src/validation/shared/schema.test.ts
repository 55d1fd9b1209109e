import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import * as s from './schema.ts';

const isShort = (text) => text.length < 3;
const ours = s.tagged('type', {
  list: { items: s.array(s.object({ at: s.number, on: s.optional(s.boolean) })) },
  table: { rows: s.record(s.where(s.string, isShort), s.either(s.string, s.boolean)) },
  level: { level: s.oneOf(['log', 'warn']) },
});
const zods = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('list'),
    items: z.array(z.object({ at: z.number(), on: z.optional(z.boolean()) })),
  }),
  z.object({
    type: z.literal('table'),
    rows: z.record(z.string().check(z.refine(isShort)), z.union([z.string(), z.boolean()])),
  }),
  z.object({ type: z.literal('level'), level: z.enum(['log', 'warn']) }),
]);

const junk = fc.constantFrom(undefined, null, NaN, Infinity, 0, '', 'constructor', false, [], {});
const mostly = (arbitrary) => fc.oneof({ arbitrary, weight: 6 }, { arbitrary: junk, weight: 1 });
const plain = { noNullPrototype: true };
const item = fc.record(
  { at: mostly(fc.integer()), on: mostly(fc.boolean()), extra: junk },
  { requiredKeys: ['at'], ...plain },
);
const key = fc.constantFrom('a', 'b', '', 'long');
const nearlyValid = fc.record(
  {
    type: mostly(fc.constantFrom('list', 'table', 'level')),
    items: mostly(fc.array(mostly(item), { maxLength: 3 })),
    rows: mostly(fc.dictionary(key, mostly(fc.oneof(fc.string(), fc.boolean())), plain)),
    level: mostly(fc.constantFrom('log', 'warn')),
  },
  plain,
);

test('a schema keeps, drops and refuses what Zod does, and names the same fault', () => {
  const verdicts = { kept: 0, refused: 0 };
  fc.assert(
    fc.property(mostly(nearlyValid), (value) => {
      const { data, error } = zods.safeParse(value);
      verdicts[error ? 'refused' : 'kept']++;
      expect(s.check(ours, value)).toStrictEqual(
        error ? { faultAt: error.issues[0].path.join('.') } : { data },
      );
    }),
    { seed: 15, numRuns: 1000 },
  );
  expect(Math.min(verdicts.kept, verdicts.refused)).toBeGreaterThan(200);
});

test('a hole in an array is a fault, however long the array', () => {
  expect(s.check(s.array(s.number), new Array(2 ** 32 - 1))).toEqual({ faultAt: '0' });
});

test('a record leaves out __proto__', () => {
  const { data } = s.check(
    s.record(s.string, s.boolean),
    JSON.parse('{"__proto__":true,"a":true}'),
  );
  expect(Object.keys(data)).toEqual(['a']);
});
