import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Head } from './Head.tsx';
import { parseSiteUrl } from '../node/site-url.ts';

function headAt(setting) {
  const siteUrl = parseSiteUrl(setting);
  return renderToStaticMarkup(
    <Head page={{ kind: 'reference', sections: [] }} siteUrl={siteUrl} />,
  );
}

test('gives absolute addresses when the site has one', () => {
  const head = headAt('https://example.org/learn');
  expect(head).toContain('rel="canonical" href="https://example.org/learn/reference/"');
  expect(head).toContain('"og:url" content="https://example.org/learn/reference/"');
  expect(head).toContain('"og:image" content="https://example.org/learn/preview.png"');
});

test.each([undefined, ''])('falls back to a relative image when it is %j', (setting) => {
  expect(headAt(setting)).toContain('"og:image" content="../preview.png"');
  expect(headAt(setting)).not.toMatch(/canonical|og:url/);
});

test.each([
  'example.org',
  '/learn/',
  'ftp://example.org/',
  'https://example.org/?',
  'https://example.org/#top',
  'https://me@example.org/',
])('refuses %s', (setting) => {
  expect(() => headAt(setting)).toThrow(`not "${setting}"`);
});

test('reads any web address as a folder', () => {
  const property = fc.property(fc.webUrl(), (setting) => {
    const root = parseSiteUrl(setting);
    expect(new URL('play/', root).href).toBe(`${root}play/`);
    expect(parseSiteUrl(root)).toBe(root);
  });
  fc.assert(property, { seed: 1 });
});
