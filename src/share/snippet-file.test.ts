import { expect, test, vi } from 'vitest';
import { declaringUtf8 } from './coding-comment.ts';
import { MAX_TEXT_BYTES, readSnippetFile } from './snippet-file.ts';

const fileOf = (bytes: Iterable<number>, name = 'a.ts') => new File([Uint8Array.from(bytes)], name);
const refusal = (pattern: RegExp) => ({ ok: false, message: expect.stringMatching(pattern) });

test.each([
  ['a.ts', Buffer.from('let é;\n')],
  ['a.JS', Buffer.from('\ufefflet é;\r\n')],
  ['a.mts', Buffer.from('\ufefflet é;\r\n', 'utf16le')],
  ['a.txt', Buffer.from('let é;\r', 'utf16le').swap16()],
])('%s opens', async (name, bytes) => {
  expect(await readSnippetFile(fileOf(bytes, name))).toEqual({ ok: true, text: 'let é;\n' });
});

test('Windows-1252 opens with a note', async () => {
  const high = Array.from({ length: 32 }, (_, at) => 0x80 + at);
  expect(await readSnippetFile(fileOf([...high, 0xe9, 13, 10]))).toEqual({
    ok: true,
    text: '\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178é\n',
    note: expect.stringContaining('Windows-1252'),
  });
});

test('binary data and other extensions are refused by name', async () => {
  const png = [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13];
  expect(await readSnippetFile(fileOf(png))).toEqual(refusal(/a\.ts.*binary/));
  expect(await readSnippetFile(fileOf([65], 'a.pyc'))).toEqual(refusal(/a\.pyc.*Choose a \.ts/));
});

const python = (bytes: string) => readSnippetFile(fileOf(Buffer.from(bytes, 'latin1'), 'a.py'));

test.each([
  ['# -*- coding: latin-1 -*-\n', '\xe9\x80', 'é\x80'],
  ['# coding: latin-1-unix\n', '\xc3\xa9', 'Ã©'],
  ['#!/usr/bin/python\n# coding=cp1251\n', '\xff', 'я'],
  ['\n# vim: set fileencoding=iso8859_15 :\n', '\xa4', '€'],
  ['# coding: cp932\n', '\x82\xa0', 'あ'],
  ['# coding: mac_roman\n', '\x8e', 'é'],
])('%j is followed, and a download says UTF-8', async (head, bytes, letters) => {
  const read = await python(head.replaceAll('\n', '\r\n') + bytes);
  expect(read).toEqual({ ok: true, text: head + letters, note: expect.stringMatching(/comment/) });
  const saved = declaringUtf8(read.text);
  expect(saved.endsWith(letters)).toBe(true);
  expect(await readSnippetFile(new File([saved], 'a.py'))).toEqual({ ok: true, text: saved });
});

test.each([
  ['x = 1\n# coding: cp1251\n\xc3\xa9', 'x = 1\n# coding: cp1251\né'],
  ['\xef\xbb\xbf# coding: cp1251\n\xc3\xa9', '# coding: cp1251\né'],
  ['# coding: cp437\nx', '# coding: cp437\nx'],
])('the comment in %j has no say', async (bytes, text) => {
  expect(await python(bytes)).toEqual({ ok: true, text });
});

test('a coding comment that cannot be followed is explained', async () => {
  expect(await python('# coding: cp437\n\x82')).toEqual(refusal(/a\.py.*cp437.*cannot read/));
  expect(await python('# coding: utf-8\n\n\xe9')).toEqual(refusal(/utf-8, but line 3 is not/));
});

test('an oversized file is refused unread', async () => {
  const file = new File(['a'.repeat(MAX_TEXT_BYTES + 1)], 'a.ts');
  const read = vi.spyOn(file, 'arrayBuffer');
  expect(await readSnippetFile(file)).toEqual(refusal(/a\.ts.*1 MB/));
  expect(read).not.toHaveBeenCalled();
});

test('a folder is refused', async () => {
  const folder = fileOf([], 'three.js');
  vi.spyOn(folder, 'arrayBuffer').mockRejectedValue(new DOMException('', 'NotFoundError'));
  expect(await readSnippetFile(folder)).toEqual(refusal(/three\.js.*folder/));
});
