import { defineChecks, type Expect } from 'dunderland/checks';
import type * as Solution from './solution.ts';

function build<T>(Class: new () => T, what: string, expect: Expect): T {
  try {
    return new Class();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return expect.fail(
      `Making ${what} threw \`${error}\`. If a parent's constructor locks the object, the subclass cannot add its fields. Seal only in the last constructor.`,
    );
  }
}

// A refusal may be a `false` from a lock, or a throw from a proxy's trap.
function takes(settings: object, name: string, value: number): boolean {
  try {
    return Reflect.set(settings, name, value);
  } catch {
    return false;
  }
}

function refusesUnknown(settings: object, expect: Expect): void {
  for (const name of ['atribute_1', 'attribute2', 'colour']) {
    expect.throws(
      `settings.${name} = 7`,
      () => Object.assign(settings, { [name]: 7 }),
      TypeError,
    );
    expect.equal(`'${name}' in settings`, name in settings, false);
  }
}

export default defineChecks<typeof Solution>([
  {
    name: '`Settings` refuses unknown names',
    run({ Settings }, expect) {
      refusesUnknown(new Settings(), expect);
    },
  },
  {
    name: '`ExtendedSettings` refuses them too',
    run({ ExtendedSettings }, expect) {
      const settings = build(
        ExtendedSettings,
        'an `ExtendedSettings`',
        expect,
      );
      if (takes(settings, 'atribute_3', 7)) {
        expect.fail(
          '`ExtendedSettings` took `atribute_3`. The subclass must opt in too, once its own fields exist.',
        );
      }
      refusesUnknown(settings, expect);
    },
  },
  {
    name: 'Known names can still be read and written',
    run({ Settings, ExtendedSettings }, expect) {
      const extended = build(
        ExtendedSettings,
        'an `ExtendedSettings`',
        expect,
      );
      for (const settings of [new Settings(), extended]) {
        expect.equal('settings.attribute_1', settings.attribute_1, 1);
        expect.equal('settings.attribute_2', settings.attribute_2, 2);
        if (!takes(settings, 'attribute_2', 40)) {
          expect.fail(
            '`attribute_2` can no longer be changed. Freezing goes too far: refuse only new names.',
          );
        }
        settings.attribute_1 = 30;
        expect.equal('settings.attribute_1', settings.attribute_1, 30);
        expect.equal('settings.attribute_2', settings.attribute_2, 40);
      }
      expect.equal('extended.attribute_3', extended.attribute_3, 3);
      extended.attribute_3 = 50;
      expect.equal('extended.attribute_3', extended.attribute_3, 50);
    },
  },
  {
    name: 'A new subclass can declare its own fields',
    run({ Settings, ExtendedSettings }, expect) {
      for (const Parent of [Settings, ExtendedSettings]) {
        class Themed extends Parent {
          theme = 'dark';
        }
        const themed = build(
          Themed,
          `a subclass of \`${Parent.name}\``,
          expect,
        );
        expect.equal('themed.theme', themed.theme, 'dark');
      }
    },
  },
  {
    name: 'A misspelt name is a type error',
    uses: ['Settings', 'ExtendedSettings'],
    setup: `const settings = new Settings();
      const extended = new ExtendedSettings();`,
    types: [
      { accepts: 'settings.attribute_1 = 5' },
      { accepts: 'extended.attribute_3 = 5' },
      {
        refuses: 'settings.atribute_1 = 5',
        message: 'An index signature makes every name legal.',
      },
      { refuses: 'extended.atribute_3 = 5' },
    ],
  },
]);
