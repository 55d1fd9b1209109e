import { describe, expect, it } from 'vitest';
import { service, snippet } from '../fixtures/asking.ts';

const ask = (...lines) => service.queries(snippet(lines.join('\n')));

describe('a `// ^?` comment', { timeout: 60_000 }, () => {
  it('shows the type above its caret, past other queries', async () => {
    expect(await ask("const a = 1, b = ['x'];\r", '//    ^?\r', '      //     ^? a note')).toEqual([
      { line: 2, text: 'const a: 1' },
      { line: 3, text: 'const b: string[]' },
    ]);
  });

  it('writes a long type out', async () => {
    const [{ text }] = await ask('type A = `${D}${D}`; type D = 0|1|2|3|4|5|6|7|8|9;', '//   ^?');
    expect(text.split(' | ')).toHaveLength(100);
  });

  it.each([
    ['// ^?', 'const a = 1;'],
    ['a;', '// ^?', 'var a = 1;'],
    ['const a = 1;', '', '//    ^?'],
    ['const a =    1;', '//         ^?'],
  ])('says when it points at nothing: %s', async (...lines) => {
    expect(await ask(...lines)).toMatchObject([{ text: expect.stringContaining('no name') }]);
  });
});
