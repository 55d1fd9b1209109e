import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from './decode.ts';

const SAVERS = {
  'utf-8': (text: string) => Buffer.from(text),
  'utf-16le': (text: string) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text: string) => Buffer.from(text, 'utf16le').swap16(),
};

test.each(Object.entries(SAVERS))('%s is read with any mark and line end', (encoding, save) => {
  const line = fc.string({ unit: 'grapheme-composite' }).map((text) => `log("${text}");`);
  const lines = fc.array(line, { minLength: 1, maxLength: 5 });
  const [mark, end] = [fc.constantFrom('', '\uFEFF'), fc.constantFrom('\n', '\r\n', '\r')];
  fc.assert(
    fc.property(lines, mark, end, (lines, mark, end) => {
      const decoded = decodeText(save(mark + lines.join(end)));
      expect(decoded).toEqual({ ok: true, text: lines.join('\n'), encoding });
    }),
    { seed: 1 },
  );
});

test('an empty file is empty text', () => {
  expect(decodeText(new Uint8Array())).toMatchObject({ ok: true, text: '' });
});

test.each([
  ['legacy', Buffer.from('a\r\ncafé\n', 'latin1'), 'Line 2 is not UTF-8'],
  ['utf-32', Buffer.from('fffe000061000000', 'hex'), 'UTF-32'],
  ['utf-32', Buffer.from('0000006100000062', 'hex'), 'UTF-32'],
  ['damaged', Buffer.from('fffe610062', 'hex'), 'marked as UTF-16LE'],
  ['binary', Buffer.from('89504e470d0a1a0a0000000d494844520000000100000001', 'hex'), 'binary'],
  ['binary', Buffer.from('console.log("one stray zero");\0\n'), 'binary'],
])('%s data is refused with its cause', (cause, bytes, words) => {
  expect(decodeText(bytes)).toEqual({ ok: false, cause, message: expect.stringContaining(words) });
});

test('no bytes make it throw', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const decoded = decodeText(bytes);
      expect(decoded.ok ? decoded.text : decoded.message).not.toMatch(/[\r\0]/);
    }),
    { seed: 1, numRuns: 500 },
  );
});
