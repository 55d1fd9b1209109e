import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const COLORS = [
  'black',
  'red',
  'green',
  'yellow',
  'blue',
  'magenta',
  'cyan',
  'white',
] as const;

function painted(codes: string, text: string): string {
  return `\x1b[${codes}m${text}\x1b[0m`;
}

export default defineChecks<typeof Solution>([
  {
    name: 'Every style sets its own code, and the last colour wins',
    run({ color }, expect) {
      const plain = color('ok').toString();
      expect.equal(
        "color('ok').toString()",
        plain,
        painted('0;39;49', 'ok'),
      );
      for (const [index, name] of COLORS.entries()) {
        expect.equal(
          `color('ok').${name}Bg().${name}().toString()`,
          color('ok')[`${name}Bg`]()[name]().toString(),
          painted(`0;${30 + index};${40 + index}`, 'ok'),
        );
      }
      expect.equal(
        "color('go').red().bold().green().toString()",
        color('go').red().bold().green().toString(),
        painted('1;32;49', 'go'),
      );
    },
  },
  {
    name: 'Reading a method changes nothing',
    run({ color }, expect) {
      const note = color('note').cyan();
      void note.magenta;
      const text = note.toString();
      if (text === painted('0;35;49', 'note')) {
        expect.fail(
          'Reading `note.magenta` turned the text magenta. Do the work in the function that the read returns.',
        );
      }
      expect.equal('note.toString()', text, painted('0;36;49', 'note'));
    },
  },
  {
    name: 'Two chains from one base stay apart',
    run({ color }, expect) {
      const base = color('hi').bold();
      const red = base.red();
      const onBlue = base.blueBg();
      if (base.toString() === painted('1;31;44', 'hi')) {
        expect.fail(
          'Both chains changed `base`. Return a new builder, with its own copy of the codes.',
        );
      }
      expect.equal(
        'base.toString()',
        base.toString(),
        painted('1;39;49', 'hi'),
      );
      expect.equal(
        'base.red().toString()',
        red.toString(),
        painted('1;31;49', 'hi'),
      );
      expect.equal(
        'base.blueBg().toString()',
        onBlue.toString(),
        painted('1;39;44', 'hi'),
      );
    },
  },
  {
    name: 'Calling an unknown colour throws',
    run({ color }, expect) {
      const builder = color('hm');
      for (const name of ['purple', 'boldBg']) {
        expect.throws(`color('hm').${name}()`, () =>
          Reflect.get(builder, name).call(builder),
        );
      }
    },
  },
  {
    name: 'A builder works with `await` and in a template string',
    async run({ color }, expect) {
      const done = color('done').green();
      if (typeof Reflect.get(done, 'then') === 'function') {
        expect.fail(
          'The builder has a `then` method, so `await` takes it for a promise. Answer only for names in the table.',
        );
      }
      expect.same('await done', await done, done);
      expect.equal('String(done)', `${done}`, painted('0;32;49', 'done'));
    },
  },
  {
    name: 'The type knows every style, and no others',
    uses: ['color'],
    types: [
      ...COLORS.map((name) => ({
        accepts: `color('a').${name}().${name}Bg().bold()`,
      })),
      { expression: "color('a').bold().toString()", is: 'string' },
      { refuses: "color('a').purple()" },
      { refuses: "color('a').red().purpleBg()" },
      { refuses: "color('a').boldBg()" },
    ],
  },
]);
