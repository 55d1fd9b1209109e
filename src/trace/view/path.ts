/** Which way a lookup went along its chain, by each language's rules. */
import type { ObjectView, PassedOver, Step } from '../shared/step.ts';

/** `passed`: the lookup went through. `found`: it ended here. */
type Light = 'passed' | 'found' | undefined;

export interface Link {
  object: ObjectView;
  /** What the arrow that leads here says. */
  arrow: string;
  light: Light;
  /** The members that answered. */
  lit: (string | undefined)[];
  /** A member that was passed over, and a word on why. */
  lost?: { key: string | undefined; note: string };
  /** A member that this step adds. */
  added?: string;
  /** On a proxy: the trap that fired. */
  trap?: string;
}

const NOTES: Record<PassedOver['why'], string> = {
  outranked: 'passed over',
  hidden: 'hidden',
  raised: 'raised',
  bypassed: 'never asked',
  skipped: 'skipped',
};

const entryOf = ({ key, result, threw }: Step): string | undefined =>
  threw ? undefined : `${key}: ${result ?? '…'}`;

function reachOf({ resolution, chain }: Step): number {
  if (resolution?.how === 'missing') return chain.length;
  if (!resolution || resolution.how === 'created') return 0;
  return resolution.at + Number(resolution.how === 'trap' && resolution.forwarded);
}

function prototypePath(step: Step): Link[] {
  const { chain, resolution, key } = step;
  const reach = reachOf(step);
  const trap = resolution?.how === 'trap' ? resolution : undefined;
  return chain.map((object, at) => {
    const found = at === reach && !trap;
    return {
      object,
      arrow: chain[at - 1]?.handler ? 'target' : 'prototype',
      light: found ? 'found' : at <= reach ? 'passed' : undefined,
      lit: found ? [key] : [],
      added: at === 0 && resolution?.how === 'created' ? entryOf(step) : undefined,
      trap: trap?.at === at ? trap.trap : undefined,
    };
  });
}

function mroPath(step: Step): Link[] {
  const { chain, resolution, key, passedOver = [] } = step;
  const hook = resolution?.how === 'hook' ? resolution : undefined;
  const ending = hook ? hook.found : resolution;
  const end = ending?.how === 'created' ? 0 : ending && 'at' in ending ? ending.at : -1;
  const raised = passedOver.find(({ why }) => why === 'raised');
  const searchedAll = ending?.how === 'missing' || (hook?.hook === '__getattr__' && !raised);
  const stops = [0, end, hook?.at ?? -1, raised?.at ?? -1];
  const isMeta = (at: number): boolean => chain[at]?.role === 'metaclass';
  // A metaclass's plain attributes come after the class's whole MRO. Its data descriptors do not.
  const afterMro = isMeta(end) && !(ending?.how === 'descriptor' && ending.data);
  const reached = (at: number): boolean =>
    searchedAll ||
    (afterMro && !isMeta(at)) ||
    stops.some((stop) => at <= stop && isMeta(at) === isMeta(stop));
  return chain.map((object, at) => {
    const lit = [...(at === end ? [key] : []), ...(at === hook?.at ? [hook.hook] : [])];
    const loser = passedOver.find((passed) => passed.at === at);
    const firstOfRole = chain[at - 1]?.role !== object.role;
    return {
      object,
      arrow: firstOfRole ? (object.role ?? '') : 'MRO',
      light: lit.length > 0 ? 'found' : reached(at) ? 'passed' : undefined,
      lit,
      lost: loser && {
        key: loser.type === '__getattribute__' ? loser.type : key,
        note: NOTES[loser.why],
      },
      added: at === 0 && ending?.how === 'created' ? entryOf(step) : undefined,
    };
  });
}

export const pathOf = (step: Step): Link[] => (step.language ? mroPath(step) : prototypePath(step));
