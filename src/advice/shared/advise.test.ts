import { transform } from 'esbuild';
import fc from 'fast-check';
import globals from 'globals';
import { describe, expect, test } from 'vitest';
import { compile } from '../../compiler/shared/compile.ts';
import { compileErrorEntries } from '../../run/compile-errors.ts';
import { HOST_GLOBALS, LANGUAGE_GLOBALS } from '../../sandbox/shared/globals.ts';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import { adviseOnReport } from './advise.ts';
import { applyEdits } from './edits.ts';
import { scan } from './scan.ts';

/** Advice on the error that the real compiler gives. */
async function onSyntax(text) {
  const result = await compile(transform, text, DEFAULT_OPTIONS);
  if (result.ok) throw new Error(`This compiles: ${text}`);
  const [entry] = compileErrorEntries(result.errors, text);
  return adviseOnReport(entry.text, entry.source);
}

const onPython = (text, line = 1) =>
  adviseOnReport(`  File "main.py", line ${line}\n    …\nSyntaxError: invalid syntax`, {
    language: 'python',
    text,
  });

const onThrown = (message, text = '') =>
  adviseOnReport(`Uncaught ReferenceError: ${message}\n    at main.ts:1:1`, {
    language: 'typescript',
    text,
  });

const onMissing = (name, text = name) => onThrown(`${name} is not defined`, text);

describe('names that the sandbox lacks', () => {
  test('every browser and Node name is explained, but for ordinary words', () => {
    const present = new Set([...HOST_GLOBALS, ...LANGUAGE_GLOBALS]);
    const unexplained = (names) =>
      Object.keys(names).filter(
        (name) => !present.has(name) && !onMissing(name)?.text.includes('sandbox'),
      );
    expect(unexplained(globals.node)).toEqual([]);
    expect(unexplained(globals.browser).filter((name) => !/^[a-z]+$/.test(name))).toEqual([]);
  });

  test.each([
    'prompt is not defined',
    "Can't find variable: prompt",
    'assignment to undeclared variable prompt',
  ])('%s', (message) => {
    expect(onThrown(message).text).toContain('no dialogs');
  });

  test.each([
    'name',
    'length',
    'event',
    'status',
    'top',
    'open',
    'print',
    'self',
    'totl',
    'toString',
  ])('%s is not blamed on the sandbox', (name) => {
    expect(onMissing(name)).toBeUndefined();
  });

  test('nor is a name that the reader declares in another scope', () => {
    expect(onMissing('process', '{ const process = 1; }\nprocess;')).toBeUndefined();
  });

  test('global is mended only where the meaning stays', () => {
    expect(applyEdits('global.a', onMissing('global', 'global.a').mend.edits)).toBe('globalThis.a');
    expect(onMissing('global', 'global }').mend).toBeUndefined();
  });
});

describe('declared names', () => {
  test.each([
    'declare const x: number;',
    'export declare let x: number',
    'declare var a: Map<string, () => void>,\n  x: string',
    'declare function x<T>(a: T): T;',
    'declare abstract class x {}',
    'declare enum x { A }',
    'declare const enum x { A }',
    'declare namespace x.inner { const a: 1 }',
    'declare global { interface A { b: 1 }\n var x: number }',
    'declare global { function x(): void }',
  ])('%s', (text) => {
    expect(onMissing('x', text)).toMatchObject({
      calm: true,
      text: expect.stringContaining('a type but no value'),
    });
  });

  test.each([
    '// declare const x: number;',
    'declare const xy: number;',
    'declare function f(a: 1, x: 2): void;',
    'declare const a: { b: 1, x: 2 }\nf(), x',
    'declare namespace a { const x: 1 }',
    'declare global { var a: 1 }\n{ const x = 1 }',
  ])('%s does not declare x', (text) => {
    expect(onMissing('x', text)).toBeUndefined();
  });
});

describe('JSX', () => {
  test.each([
    'console.log(<b id="k">hej</b>);',
    'const a = <b>hej</b>;',
    'const a = <br />;',
    'const a = <>hej</>;',
    'const a = <Button onClick={() => go()} />;',
    'function f() {\n  return (\n    <div>\n      <p>It’s here – now</p>\n    </div>\n  );\n}',
    'const a = <ul>\n  <li>a</li>\n  <li>b</li>\n</ul>;',
  ])('%s', async (text) => {
    expect((await onSyntax(text)).text).toContain('JSX');
  });

  test.each(['const f = <T>(x: T) => x +;', 'f("<b>a</b>" 1);', 'let = = 1;\nconst a = <b>a</b>;'])(
    '%s has another cause',
    async (text) => {
      expect(await onSyntax(text)).toBeUndefined();
    },
  );

  test('is named in Python too', () => {
    expect(onPython('print(<b>hej</b>)').text).toContain('JSX');
  });
});

describe('mends', () => {
  test.each([
    ['f(“it’s – ok”, ‘it’s’);', 'curly', `f("it’s – ok", 'it’s');`],
    ['f("a”);', 'curly', 'f("a");'],
    ['f(“a", ”b”);', 'curly', 'f("a", "b");'],
    ['f(“say "hi"”);', 'curly', String.raw`f("say \"hi\"");`],
    ['f(“http://a”); // “b”', 'curly', 'f("http://a"); // “b”'],
    ['f(`– ${2 – 1} –`, /–/);', 'U+2013', 'f(`– ${2 - 1} –`, /–/);'],
    ['if (a) /–/.test(b++ / 2 − "/–");', 'U+2212', 'if (a) /–/.test(b++ / 2 - "/–");'],
    ['for (;; i—) f(…a);', 'dash', 'for (;; i--) f(...a);'],
    ['const\u200ba =\u00a0con\u200bsole;', 'zero-width space', 'const a = console;'],
    ['con\ufeffsole.log(1);', 'byte order mark', 'console.log(1);'],
    ['f（1，2）；', 'U+FF08', 'f(1,2);'],
    ['>>> f(1)\n2\n>>> f(2)', '>>>', 'f(1)\n// 2\nf(2)'],
  ])('TypeScript: %s', async (text, named, mended) => {
    const advice = await onSyntax(text);
    expect(advice.text).toContain(named);
    expect(applyEdits(text, advice.mend.edits)).toBe(mended);
  });

  test.each([
    ['print(“a # b”)  # “c”', 'curly', 'print("a # b")  # “c”'],
    ['“““One\n– two”””', 'curly', '"""One\n– two"""'],
    ['a\u00a0= "\u00a0"', 'no-break space', 'a = "\u00a0"'],
    ['\ufeffa = 1\u200b', 'byte order mark', 'a = 1'],
    ['f"{d["–"] – 1:–>9} {{–}}"', 'dash', 'f"{d["–"] - 1:–>9} {{–}}"'],
    ['>>> if a:\n...     f()\n...\n1\n>>> g()', '>>>', 'if a:\n    f()\n\n# 1\ng()'],
    ['  >>> a\r\n  1\r\n\r\n"""\n>>> b\n"""', '>>>', 'a\r\n#   1\r\n\r\n"""\n>>> b\n"""'],
    [
      'Python 3.13.0 (main)\nType "help".\n>>> a',
      '>>>',
      '# Python 3.13.0 (main)\n# Type "help".\na',
    ],
  ])('Python: %s', (text, named, mended) => {
    const advice = onPython(text);
    expect(advice.text).toContain(named);
    expect(applyEdits(text, advice.mend.edits)).toBe(mended);
  });

  test('an apostrophe in a Python comment is no curly quote', async () => {
    expect((await onSyntax('# it’s a comment')).mend.label).toBe('Use //');
  });

  test('a joiner is named when it hides a name', () => {
    const text = 'const a = 1;\na\u200d;';
    expect(applyEdits(text, onMissing('a\u200d', text).mend.edits)).toBe('const a = 1;\na;');
  });

  test.each(['const\u00a0a = ;', 'f("“a”" 1);', 'a\n  >>> 0 +;'])(
    '%s has another cause',
    async (text) => {
      expect(await onSyntax(text)).toBeUndefined();
    },
  );

  test('a doctest in a docstring is no pasted session', () => {
    expect(onPython('"""\n>>> f()\n"""\nf(', 4)).toBeUndefined();
  });

  const pieces = [...'“”‘’–\u00a0\u200b\ufeff"\'`\\/#{}$ a\n', '>>> ', '//', '<b>'];
  const prose = fc.string({ unit: fc.constantFrom(...pieces) });

  test('never change a real string or comment', () => {
    fc.assert(
      fc.property(prose, (words) => {
        const string = JSON.stringify(words);
        const python = (minus) => `a = ${string} ${minus} 1 # ${string}\nb = ${string}`;
        expect(applyEdits(python('–'), onPython(python('–')).mend.edits)).toBe(python('-'));
        const typescript = (minus) => `1 ${minus} ${string}; /* ${string} */ // ${string}`;
        const { mend } = adviseOnReport('SyntaxError: x\n    at main.ts:1:3', {
          language: 'typescript',
          text: typescript('–'),
        });
        expect(applyEdits(typescript('–'), mend.edits)).toBe(typescript('-'));
      }),
      { seed: 11, numRuns: 500 },
    );
  });

  test('any text can be scanned, and its edits are in order', () => {
    fc.assert(
      fc.property(prose, fc.constantFrom('python', 'typescript'), (text, language) => {
        expect(scan({ language, text }).code).toHaveLength(text.length);
        const offsets = (onPython(text)?.mend?.edits ?? []).flatMap(({ start, end }) => [
          start,
          end,
        ]);
        expect(offsets).toEqual(offsets.toSorted((one, other) => one - other));
      }),
      { seed: 11, numRuns: 2000 },
    );
  });
});
