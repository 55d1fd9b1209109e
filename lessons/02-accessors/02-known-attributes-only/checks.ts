import { defineChecks, type Expect } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const UNKNOWN = ['atribute_1', 'attribute_9', 'colour', '_colour'];

function build<T>(Class: new () => T, what: string, expect: Expect): T {
  try {
    return new Class();
  } catch (error) {
    return expect.fail(`Making ${what} threw \`${error}\`.`);
  }
}

function requireWritable(
  target: object,
  name: string,
  expect: Expect,
): void {
  if (Object.getOwnPropertyDescriptor(target, name)?.writable === false) {
    expect.fail(
      `\`${name}\` is read-only now. Refuse only new names, and leave the known ones writable.`,
    );
  }
}

export default defineChecks<typeof Solution>([
  {
    name: 'A misspelt name is a type error',
    step: 1,
    uses: ['Settings', 'ExtendedSettings'],
    setup: `const settings = new Settings();
      const extended = new ExtendedSettings();`,
    types: [
      { accepts: 'settings.attribute_1 = 5' },
      { accepts: 'settings.attribute_2 = 5' },
      { accepts: 'extended.attribute_3 = 5' },
      { refuses: 'settings.atribute_1 = 5' },
      { refuses: 'settings.attribute_3 = 5' },
      { refuses: 'extended.atribute_3 = 5' },
    ],
  },
  {
    name: '`Settings` refuses unknown names',
    step: 2,
    run({ Settings }, expect) {
      const settings = new Settings();
      for (const name of [...UNKNOWN, 'attribute_3']) {
        const assign = () => {
          Object.assign(settings, { [name]: 7 });
        };
        expect.throws(`settings.${name} = 7`, assign, TypeError);
        expect.equal(`'${name}' in settings`, name in settings, false);
      }
    },
  },
  {
    name: 'The known properties of `Settings` still work',
    step: 2,
    run({ Settings }, expect) {
      const settings = new Settings();
      expect.equal('settings.attribute_1', settings.attribute_1, 1);
      expect.equal('settings.attribute_2', settings.attribute_2, 2);
      requireWritable(settings, 'attribute_2', expect);
      settings.attribute_1 = 30;
      settings.attribute_2 = 0;
      expect.equal('settings.attribute_1', settings.attribute_1, 30);
      expect.equal('settings.attribute_2', settings.attribute_2, 0);
      expect.equal(
        'new Settings().attribute_1',
        new Settings().attribute_1,
        1,
      );
    },
  },
  {
    name: 'A subclass of `Settings` can add fields',
    step: 2,
    run({ Settings }, expect) {
      class Themed extends Settings {
        theme = 'dark';
      }
      const themed = build(
        Themed,
        'a subclass of `Settings` with a new field',
        expect,
      );
      expect.equal('themed.theme', themed.theme, 'dark');
    },
  },
  {
    name: '`ExtendedSettings` refuses unknown names',
    step: 3,
    run({ ExtendedSettings }, expect) {
      const extended = new ExtendedSettings();
      for (const name of UNKNOWN) {
        const assign = () => {
          Object.assign(extended, { [name]: 7 });
        };
        expect.throws(`extended.${name} = 7`, assign, TypeError);
        expect.equal(`'${name}' in extended`, name in extended, false);
      }
    },
  },
  {
    name: 'The known properties of `ExtendedSettings` still work',
    step: 3,
    run({ ExtendedSettings }, expect) {
      const extended = new ExtendedSettings();
      expect.equal('extended.attribute_1', extended.attribute_1, 1);
      expect.equal('extended.attribute_2', extended.attribute_2, 2);
      expect.equal('extended.attribute_3', extended.attribute_3, 3);
      requireWritable(extended, 'attribute_3', expect);
      extended.attribute_1 = 30;
      extended.attribute_2 = 40;
      extended.attribute_3 = 50;
      expect.equal('extended.attribute_1', extended.attribute_1, 30);
      expect.equal('extended.attribute_2', extended.attribute_2, 40);
      expect.equal('extended.attribute_3', extended.attribute_3, 50);
    },
  },
  {
    name: 'A subclass of `ExtendedSettings` can add fields',
    step: 3,
    run({ ExtendedSettings }, expect) {
      class Themed extends ExtendedSettings {
        theme = 'dark';
      }
      const themed = build(
        Themed,
        'a subclass of `ExtendedSettings` with a new field',
        expect,
      );
      expect.equal('themed.theme', themed.theme, 'dark');
    },
  },
]);
