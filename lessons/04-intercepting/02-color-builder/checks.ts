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
    step: 1,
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
      expect.equal(
        "color('').redBg().blueBg().bold().bold().toString()",
        color('').redBg().blueBg().bold().bold().toString(),
        painted('1;39;44', ''),
      );
    },
  },
  {
    name: 'Reading a method changes nothing',
    step: 1,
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
      expect.equal(
        'note.bold().toString()',
        note.bold().toString(),
        painted('1;36;49', 'note'),
      );
    },
  },
  {
    name: 'A method can be read now and called later',
    step: 1,
    run({ color }, expect) {
      const note = color('note');
      const makeRed = note.red.bind(note);
      const makeBlue = note.blue.bind(note);
      expect.equal(
        'makeRed().toString()',
        makeRed().toString(),
        painted('0;31;49', 'note'),
      );
      expect.equal(
        'makeBlue().toString()',
        makeBlue().toString(),
        painted('0;34;49', 'note'),
      );
    },
  },
  {
    name: 'Two texts keep their own styles',
    step: 1,
    run({ color }, expect) {
      const first = color('one').bold().red();
      const second = color('two').greenBg();
      expect.equal(
        'first.toString()',
        first.toString(),
        painted('1;31;49', 'one'),
      );
      expect.equal(
        'second.toString()',
        second.toString(),
        painted('0;39;42', 'two'),
      );
    },
  },
  {
    name: 'Two chains from one base stay apart',
    step: 1,
    run({ color }, expect) {
      const base = color('hi').bold();
      const red = base.red();
      const onBlue = base.blueBg();
      if (base.toString() === painted('1;31;44', 'hi')) {
        expect.fail(
          '`base.red()` and `base.blueBg()` changed `base` itself. Each call should return a new builder, with its own copy of the codes.',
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
    name: 'Calling an unknown name throws',
    step: 2,
    run({ color }, expect) {
      for (const name of ['purple', 'purpleBg', 'boldBg', 'Red', '_red']) {
        const builder = color('hm').bold();
        expect.throws(`builder.${name}()`, () =>
          Reflect.apply(Reflect.get(builder, name), builder, []),
        );
      }
    },
  },
  {
    name: '`await` gives the builder back',
    step: 2,
    async run({ color }, expect) {
      for (const builder of [color('done'), color('done').green()]) {
        if (typeof Reflect.get(builder, 'then') === 'function') {
          expect.fail(
            '`builder.then` is a function, so `await` takes it for a promise. Make up methods only for the names in `STYLES`.',
          );
        }
        expect.same('await builder', await builder, builder);
      }
    },
  },
  {
    name: 'A template string gives the painted text',
    step: 2,
    run({ color }, expect) {
      const done = color('done').green();
      const hook: unknown = Reflect.get(done, Symbol.toPrimitive);
      if (
        typeof hook === 'function' &&
        typeof hook.call(done, 'string') === 'object'
      ) {
        expect.fail(
          'A template string calls `done[Symbol.toPrimitive]`, which returned an object instead of text. Give symbols the ordinary answer.',
        );
      }
      expect.equal('String(done)', `${done}`, painted('0;32;49', 'done'));
    },
  },
  {
    name: 'The type knows every style, and no others',
    step: 'further',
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
