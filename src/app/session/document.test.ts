import { expect, test } from 'vitest';
import { readLink } from '../../share/link.ts';
import { Draft } from '../../storage/drafts.ts';
import { fakeStorage } from '../../storage/fixtures/fake-storage.ts';
import { SafeStorage } from '../../storage/safe-storage.ts';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import { documentFor, documentForSnippet } from './document.ts';
import frozen from './fixtures/link-drafts.json' with { type: 'json' };

// The edits were stored by a release that gave `#code/` links this site's defaults.
test.each(frozen)('stored edits of $url still open', ({ url, stored, edited }) => {
  const { shared, filedUnder } = readLink(new URL(url));
  const { key, origin } = documentFor({ kind: 'play' }, shared, filedUnder);
  const storage = fakeStorage(stored).storage();
  const draft = new Draft({ storage, tab: new SafeStorage(), document: key, origin });
  expect(draft.snippet).toEqual(edited);
  expect(draft.outdated).toBe(false);
});

test('links that differ only in a further option keep their edits apart', () => {
  const keyWith = (more) =>
    documentFor({ kind: 'embed' }, { text: '1', options: { ...DEFAULT_OPTIONS, ...more } }).key;
  expect(keyWith({ strict: false })).not.toBe(keyWith({}));
  expect(keyWith({ strict: undefined })).toBe(keyWith({}));
  expect(keyWith({ dom: true, script: true })).toBe(keyWith({ script: true, dom: true }));
});

test('only the first snippet begins with the Python starter, and every link has a Python text', () => {
  const page = { kind: 'play', python: { text: 'print(1)' } };
  const link = { text: '1', options: DEFAULT_OPTIONS };
  const documents = [
    documentForSnippet(page, 'play'),
    documentForSnippet(page, 'play/other'),
    documentFor(page, link),
    documentFor({ kind: 'embed' }, link),
    documentFor({ kind: 'home' }),
  ];
  expect(documents.map(({ python }) => python)).toEqual(['print(1)', '', '', '', undefined]);
});
