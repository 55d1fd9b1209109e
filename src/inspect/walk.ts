import type { SafeMap } from './shared/primordials.ts';
import type { Slot } from './reflect.ts';
import type { Settings } from './settings.ts';
import type { Group, Shape } from './shape.ts';

interface Ancestor {
  object: object;
  group: Group;
  parent: Ancestor | undefined;
}

export interface Walk extends Settings {
  ancestors: Ancestor | undefined;
  references: SafeMap<object, number>;
  values: number;
  describe(value: unknown, walk: Walk, level: number): Shape;
}

export function describeSlot(slot: Slot | undefined, walk: Walk, level: number): Shape {
  return slot?.accessor || walk.describe(slot?.value, walk, level);
}
