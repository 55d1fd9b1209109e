import { expect, test } from 'vitest';
import { importPathBefore } from './import-path.ts';

test.each([
  [`import { a } from '`, ''],
  [`} from "@vue/re`, '@vue/re'],
  [`import 'node:`, 'node:'],
  [`await import('./sh`, './sh'],
  [`import a from 'immer'`, undefined],
  [`Array.from('`, undefined],
  [`const from = '`, undefined],
  [`console.log('`, undefined],
])('the path typed in %s is %j', (before, path) => {
  expect(importPathBefore(before)).toBe(path);
});
