import type { SafeMap } from './shared/primordials.ts';
import type { Settings } from './settings.ts';
import type { Group, Shape } from './shape.ts';

interface Ancestor {
  object: object;
  group: Group;
  /** How many ancestors there are, counting this one. */
  nesting: number;
  parent: Ancestor | undefined;
}

export interface Walk extends Settings {
  ancestors: Ancestor | undefined;
  references: SafeMap<object, number>;
  values: number;
  describe(value: unknown, walk: Walk, level: number): Shape;
}
