/** Names objects, without running any of the snippet's code. The user's names come first. */
import { isObject, safeMap, safeWeakMap } from '../../inspect/shared/primordials.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import { constructorName, ownConstructor, peekText } from '../../inspect/reflect.ts';
import type { Site } from '../shared/program.ts';
import { builtInName, ownDescriptor } from './built-ins.ts';
import { announceName } from './journal.ts';
import { shorten } from './preview.ts';
import { packageOfFunction } from './source.ts';

/** A name gives way only to one of a higher rank. */
const RANKS = { package: 0, kind: 1, user: 2, topLevel: 3 };

interface Hint {
  name: string;
  rank: number;
  /** For a target or a handler: the proxy that it is named after. */
  proxy: object | undefined;
}

interface Identity {
  id: number;
  name: string;
  /** The name without its number. */
  base: string;
  /** It was given by the user or by the language, and so needs no number the first time. */
  given: boolean;
}

const hints = safeWeakMap<object, Hint>();
const identities = safeWeakMap<object, Identity>();
const uses = safeMap<string, number>();
const takenBare = safeMap<string, true>();
let nextId = 1;

/** Offers the site's name for its receiver or, by position, for an argument. */
export function suggestName(value: unknown, site: Site, position = 0): void {
  const name = site.names![position];
  if (!isObject(value)) return;
  if (!name) {
    // In the user's own step, a class says more than a package's variable does.
    if (
      site.package === undefined &&
      hints.get(value)?.rank === RANKS.package &&
      !intrinsicName(value)
    )
      adopt(value, { name: kindOf(value), rank: RANKS.kind, proxy: undefined });
    return;
  }
  const own = site.topLevel ? RANKS.topLevel : RANKS.user;
  const rank = site.package === undefined ? own : RANKS.package;
  if (rank > (hints.get(value)?.rank ?? -1)) adopt(value, { name, rank, proxy: undefined });
}

/** Names a proxy's target and handler after it, unless they have better names. */
export function nameParts(proxy: object): void {
  const { target, handler } = proxyDetails(proxy)!;
  const { name } = identify(proxy);
  const rank = hints.get(proxy)?.rank === RANKS.package ? RANKS.package : RANKS.user;
  const offer = (part: object, role: string, outranks: boolean): void => {
    const hint = hints.get(part);
    if (!hint || hint.proxy === proxy || (outranks && hint.rank < rank))
      adopt(part, { name: `${role} of ${name}`, rank, proxy });
  };
  offer(target, 'target', true);
  // A package's handler serves all of its proxies, so it keeps the package's name for it.
  offer(handler, 'handler', false);
}

function adopt(object: object, hint: Hint): void {
  hints.set(object, hint);
  const known = identities.get(object);
  if (!known || !isNamedByHint(object, hint)) return;
  const base = shorten(hint.name);
  const given = hint.rank >= RANKS.user;
  if (base === known.base && given === known.given) return;
  const identity = { id: known.id, name: numbered(base, given), base, given };
  identities.set(object, identity);
  announceName(identity.id, identity.name);
  if (proxyDetails(object)) nameParts(object);
}

function intrinsicName(object: object): string | undefined {
  if (proxyDetails(object)) return undefined;
  if (typeof object === 'function') return builtInName(object) ?? peekText(object, 'name');
  const type = ownConstructor(object);
  const owns = type && ownDescriptor(type, 'prototype')?.value === object;
  return (
    builtInName(object) ??
    (owns ? `${peekText(type, 'name') || '(anonymous)'}.prototype` : undefined)
  );
}

/** What a package calls its function, such as `builder`, means less than what the user calls it. */
function isNamedByHint(object: object, { rank }: Hint): boolean {
  return !intrinsicName(object) || (rank >= RANKS.user && !!packageOfFunction(object));
}

function numbered(base: string, given: boolean): string {
  const use = (uses.get(base) ?? 0) + 1;
  uses.set(base, use);
  if (!given || takenBare.has(base)) return `${base} #${use}`;
  takenBare.set(base, true);
  return base;
}

function baseOf(object: object): Pick<Identity, 'base' | 'given'> {
  const hint = hints.get(object);
  if (hint && isNamedByHint(object, hint))
    return { base: hint.name, given: hint.rank >= RANKS.user };
  const intrinsic = intrinsicName(object);
  if (intrinsic) return { base: intrinsic, given: !packageOfFunction(object) };
  return { base: kindOf(object), given: false };
}

function kindOf(object: object): string {
  return proxyDetails(object) ? 'Proxy' : (constructorName(object) ?? 'Object');
}

export function identify(object: object): Identity {
  let identity = identities.get(object);
  if (identity) return identity;
  const { base: whole, given } = baseOf(object);
  const base = shorten(whole);
  identity = { id: nextId++, name: numbered(base, given), base, given };
  identities.set(object, identity);
  return identity;
}
