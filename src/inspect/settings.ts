import { isObject } from './shared/primordials.ts';
import { peek } from './reflect.ts';

export interface Settings {
  depth: number;
  /** Elements and entries shown of each collection. */
  maxItems: number;
  maxProperties: number;
  showHidden: boolean;
  /** Whether a proxy shows its handler too. */
  showProxy: boolean;
  customInspect: boolean;
  /** Whether errors show their frames. */
  stacks: boolean;
  /** Called when a promise's state has been filled in. Without it, promises are left alone. */
  onUpdate: (() => void) | undefined;
}

export const DEFAULTS: Settings = {
  depth: 2,
  maxItems: 100,
  maxProperties: 10_000,
  showHidden: false,
  showProxy: false,
  customInspect: true,
  stacks: true,
  onUpdate: undefined,
};

export function depthOption(options: unknown): number {
  const depth = isObject(options) ? peek(options, 'depth') : undefined;
  return depth === null ? Infinity : typeof depth === 'number' ? depth : DEFAULTS.depth;
}
