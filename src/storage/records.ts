/** Version 1 of what is stored. `docs/saving.md` describes it; it may grow but never change. */
import * as v from 'valibot';
import type { SnippetOptions } from '../snippet/snippet.ts';
import type { SafeStorage } from './safe-storage.ts';

const STORAGE_VERSION = 1;

const time = v.pipe(v.number(), v.finite());

export const draftSchema = v.object({
  text: v.string(),
  /** Every option is a boolean, and one that this release does not know is kept. */
  options: v.objectWithRest(
    { experimentalDecorators: v.boolean(), useDefineForClassFields: v.boolean() },
    v.boolean(),
  ) as v.GenericSchema<SnippetOptions>,
  /** The fingerprint of the text that the draft began from. */
  basis: v.string(),
  savedAt: time,
});

export type DraftRecord = v.InferOutput<typeof draftSchema>;

export const preferenceSchema = v.union([v.string(), v.boolean()]);

/** A key's first word gives its kind. */
const SCHEMAS = {
  draft: draftSchema,
  done: v.literal(true),
  pref: preferenceSchema,
  name: v.string(),
  /** When each of the snippet's versions was saved, as of its deletion. */
  deleted: v.array(time),
};

type Kind = keyof typeof SCHEMAS;
type Value<K extends Kind> = v.InferOutput<(typeof SCHEMAS)[K]>;

function parse<K extends Kind>(kind: K, raw: string | undefined): Value<K> | undefined {
  try {
    const stored = JSON.parse(raw ?? '') as { v: unknown; value: unknown };
    return stored.v === STORAGE_VERSION ? v.parse(SCHEMAS[kind], stored.value) : undefined;
  } catch {
    return undefined;
  }
}

export function readRecord<K extends Kind>(
  storage: SafeStorage,
  kind: K,
  name: string,
): Value<K> | undefined {
  return parse(kind, storage.get(`${kind}:${name}`));
}

/** The readable records whose names start with `prefix`. */
export function readRecords<K extends Kind>(
  storage: SafeStorage,
  kind: K,
  prefix = '',
): [string, Value<K>][] {
  return storage.keys(`${kind}:${prefix}`).flatMap((key): [string, Value<K>][] => {
    const value = parse(kind, storage.get(key));
    return value === undefined ? [] : [[key.slice(kind.length + 1), value]];
  });
}

export function writeRecord<K extends Kind>(
  storage: SafeStorage,
  kind: K,
  name: string,
  value: Value<K>,
): boolean {
  const key = `${kind}:${name}`;
  const old = storage.get(key);
  if (old !== undefined && parse(kind, old) === undefined) storage.set(`unreadable:${key}`, old);
  return storage.set(key, JSON.stringify({ v: STORAGE_VERSION, value }));
}

/** What is stored but damaged, or of a later version, by key. */
export function unreadableRecords(storage: SafeStorage): Record<string, string> {
  const unreadable = storage.keys().filter((key) => {
    const [kind = ''] = key.split(':');
    if (!Object.hasOwn(SCHEMAS, kind)) return kind === 'unreadable';
    return parse(kind as Kind, storage.get(key)) === undefined;
  });
  return Object.fromEntries(unreadable.map((key) => [key, storage.get(key) ?? '']));
}
