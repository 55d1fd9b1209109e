import type { Plugin } from 'vite';

const FONT_FILE = /jetbrains-mono-.*\.woff2$/;
const LATIN_1 = String.fromCharCode(...Array.from({ length: 224 }, (_, at) => 32 + at));
const PUNCTUATION = '–—‘’“”•…−';
const OPTIONS = { targetFormat: 'woff2' as const, noLayoutClosure: true, keepFeatures: [] };

/** Drops the code font's layout features, such as ligatures, which are unused and most of its size. */
export function codeFont(): Plugin {
  return {
    name: 'dunderland:code-font',
    async generateBundle(_, bundle) {
      const { default: subsetFont } = await import('subset-font');
      for (const file of Object.values(bundle)) {
        if (file.type !== 'asset' || !FONT_FILE.test(file.fileName)) continue;
        file.source = await subsetFont(Buffer.from(file.source), LATIN_1 + PUNCTUATION, OPTIONS);
      }
    },
  };
}
