import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: '`Flags` makes every property a boolean',
    step: 1,
    uses: ['Flags'],
    setup: 'type Pet = { name: string; age: number };',
    types: [
      {
        expression: '{} as Flags<Pet>',
        is: '{ name: boolean; age: boolean }',
      },
    ],
  },
  {
    name: '`HasFlags` renames every key as well',
    step: 2,
    uses: ['HasFlags'],
    setup: 'type Pet = { name: string; chipId: number };',
    types: [
      {
        expression: '{} as HasFlags<Pet>',
        is: '{ hasName: boolean; hasChipId: boolean }',
      },
    ],
  },
  {
    name: '`filledIn` makes the real object',
    step: 3,
    run({ filledIn }, expect) {
      const emailOnly = filledIn({ email: 'a@b', phone: '' });
      expect.equal("filledIn({ email: 'a@b', phone: '' })", emailOnly, {
        hasEmail: true,
        hasPhone: false,
      });
      const phoneOnly = filledIn({ email: '', phone: '0' });
      expect.equal("filledIn({ email: '', phone: '0' })", phoneOnly, {
        hasEmail: false,
        hasPhone: true,
      });
      const both = filledIn({ email: ' ', phone: '1' });
      expect.equal("filledIn({ email: ' ', phone: '1' })", both, {
        hasEmail: true,
        hasPhone: true,
      });
      const neither = filledIn({ email: '', phone: '' });
      expect.equal("filledIn({ email: '', phone: '' })", neither, {
        hasEmail: false,
        hasPhone: false,
      });
    },
  },
]);
