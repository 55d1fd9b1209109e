/** Recognises calls of `Reflect` and `Object.defineProperty` by the function's identity. */
import {
  each,
  isArray,
  isEnumerable,
  isObject,
  list,
  ownKeys,
  push,
  safeMap,
  type List,
} from '../../inspect/shared/primordials.ts';
import { proxyDetails, unwrap } from '../../inspect/proxies.ts';
import { findSlot, peek } from '../../inspect/reflect.ts';
import type { Operation } from '../shared/step.ts';
import { ownDescriptor } from './built-ins.ts';
import type { Observation } from './observation.ts';
import { NO_KEY, noteForwarding, observe } from './observe.ts';
import { preview } from './preview.ts';
import type { Entry } from './stack.ts';

interface Reflection {
  via: string;
  trap: string;
  operation: Operation;
}

const OPERATIONS: Record<string, Operation> = {
  get: 'read',
  set: 'write',
  has: 'in',
  deleteProperty: 'delete',
  defineProperty: 'define',
};

export const TRAP_NAMES = Object.getOwnPropertyNames(Reflect) as (keyof ProxyHandler<object>)[];
export const takesKey = (trap: string): boolean => keyed.has(trap);

const keyed = safeMap<string, true>();
for (const trap of [...Object.keys(OPERATIONS), 'getOwnPropertyDescriptor']) keyed.set(trap, true);

const reflections = safeMap<unknown, Reflection>();
for (const trap of TRAP_NAMES) {
  reflections.set(Reflect[trap], {
    via: `Reflect.${trap}`,
    trap,
    operation: OPERATIONS[trap] ?? 'reflect',
  });
}
for (const name of ['defineProperty', 'defineProperties'] as const) {
  reflections.set(Object[name], {
    via: `Object.${name}`,
    trap: 'defineProperty',
    operation: 'define',
  });
}
/** These make no step of their own, but a trap can forward through them. */
const forwarders = safeMap<unknown, string>();
for (const name of ['keys', 'getOwnPropertyNames', 'getOwnPropertySymbols'] as const)
  forwarders.set(Object[name], 'ownKeys');
for (const trap of TRAP_NAMES) {
  if (trap in Object && trap !== 'apply') forwarders.set(Reflect.get(Object, trap), trap);
}
const { call, apply } = Function.prototype;
const MAX_ARGUMENTS = 8;

export function isReflectFunction(value: unknown, trap: string): boolean {
  return reflections.get(value)?.via === `Reflect.${trap}`;
}

/** The first items of a plain array. Anything else might run code if it were read. */
export function itemsOf(value: unknown): List<unknown> | undefined {
  if (proxyDetails(value) || !isArray(value)) return undefined;
  const items = list<unknown>();
  for (let index = 0; index < value.length && index < MAX_ARGUMENTS; index++) {
    push(items, ownDescriptor(value, index)?.value);
  }
  return items;
}

function describeDefinition(descriptor: unknown): string {
  if (!isObject(descriptor)) return preview(descriptor);
  const get = peek(descriptor, 'get');
  const set = peek(descriptor, 'set');
  if (get || set) return get && set ? 'a getter and a setter' : get ? 'a getter' : 'a setter';
  const slot = findSlot(descriptor, 'value');
  return slot ? slot.accessor || preview(slot.value) : 'attributes only';
}

interface Invocation {
  callee: unknown;
  args: List<unknown> | undefined;
}

/** Sees through `call`, `apply` and `Reflect.apply`. */
function innerCall({ value: callee, receiver, args }: Entry): Invocation | undefined {
  if (!args) return undefined;
  if (callee === apply) return { callee: receiver, args: itemsOf(args[1]) };
  if (isReflectFunction(callee, 'apply')) return { callee: args[0], args: itemsOf(args[2]) };
  if (callee !== call) return undefined;
  const rest = list<unknown>();
  each(args, (argument, index) => void (index > 0 && push(rest, argument)));
  return { callee: receiver, args: rest };
}

/** The steps that a call amounts to, if it is reflection. The value written is in each `outcome`. */
export function observeReflection(entry: Entry): List<Observation> {
  const observations = list<Observation>();
  const inner = innerCall(entry);
  noteForwarding(
    entry.site!.via === 'new' ? 'construct' : 'apply',
    inner?.callee ?? entry.value,
    NO_KEY,
  );
  const { callee, args } =
    inner?.args && reflections.has(inner.callee)
      ? inner
      : { callee: entry.value, args: entry.args };
  const forwarded = forwarders.get(callee);
  if (forwarded && args) noteForwarding(forwarded, args[0], takesKey(forwarded) ? args[1] : NO_KEY);
  const reflection = reflections.get(callee);
  if (!reflection || !args) return observations;

  const { via, trap, operation } = reflection;
  const add = (key: unknown, written: unknown): void => {
    const observation = observe({
      operation,
      trap,
      via,
      range: entry.site!.range!,
      receiver: args[0],
      key,
    });
    if (operation === 'define') observation.outcome = describeDefinition(written);
    if (operation === 'write') observation.outcome = preview(written);
    push(observations, observation);
  };
  if (via !== 'Object.defineProperties') {
    add(takesKey(trap) ? args[1] : NO_KEY, args[2]);
    return observations;
  }
  const descriptors = isObject(args[1]) && unwrap(args[1]);
  if (!descriptors) return observations;
  each(ownKeys(descriptors), (key) => {
    if (isEnumerable(descriptors, key)) add(key, peek(descriptors, key));
  });
  return observations;
}
