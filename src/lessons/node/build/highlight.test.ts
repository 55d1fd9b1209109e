import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { highlight, type Language } from './highlight.ts';
import { escapeHtml } from './html.ts';

vi.setConfig({ testTimeout: 60_000 });

async function marked(text: string, language: Language) {
  const html = await highlight(text, language);
  return html
    .replace(/<span style="color:var\(--code-(\w)\w+\)">(.*?)<\/span>/g, '‹$1 $2›')
    .replace(/<.*?>/g, '');
}

test.each<[Language, string, string]>([
  [
    'typescript',
    'const a: number = new Map(1) ?? b;',
    '‹k const› a: ‹k number› = ‹k new› ‹t Map›(‹n 1›) ?? b;',
  ],
  ['typescript', "f((x) => 'A'); // B", "f((x) =&gt; ‹s 'A'›); ‹c // B›"],
  ['typescript', '`a${bC}`', '‹s `a${›bC‹s }`›'],
  ['typescript', '/** @param a B */', '‹c /** @param a B */›'],
  ['typescript', 'f(/^a+$/g)', 'f(‹s /^a+$/g›)'],
  ['python', 'class A: x = not None # y', '‹k class› ‹t A›: x = ‹k not› ‹k None› ‹c # y›'],
])('%s is coloured as the editor would: %s', async (language, text, expected) => {
  expect(await marked(text, language)).toBe(expected);
});

test('highlighting keeps every character, with one span for each line', async () => {
  const line = fc.string({ unit: fc.constantFrom(...'<>&"\'`${}/* aA1\té') });
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 4 }), async (lines) => {
      const html = await highlight(`${lines.join('\n')}\n`, 'typescript');
      expect(html.replace(/<.*?>/g, '')).toBe(escapeHtml(lines.join('\n')));
      expect(html.match(/^<span class="line">/gm)).toHaveLength(lines.length);
    }),
    { seed: 1, numRuns: 40 },
  );
});
