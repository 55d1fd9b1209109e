import { typescriptLanguage } from '@codemirror/lang-javascript';
import { pythonLanguage } from '@codemirror/lang-python';
import { syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Decoration, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';
import type { Language } from '../engine.ts';

const GRAMMARS = { typescript: typescriptLanguage, python: pythonLanguage };

const tokens = tagHighlighter([
  { tag: [tags.keyword, tags.bool], class: 'editor-keyword' },
  { tag: [tags.string, tags.regexp, tags.escape], class: 'editor-string' },
  { tag: tags.number, class: 'editor-number' },
  { tag: tags.comment, class: 'editor-comment' },
  { tag: tags.typeName, class: 'editor-type' },
]);

/** The prerendered code colours every capitalised name, so this must too. */
const capitals = new MatchDecorator({
  regexp: /(?<![\p{ID_Continue}$])[A-Z][\p{ID_Continue}$]*/gu,
  decoration: Decoration.mark({ class: 'editor-capital' }),
});

const capitalNames = ViewPlugin.define(
  (view) => ({
    marks: capitals.createDeco(view),
    update(update: ViewUpdate): void {
      this.marks = capitals.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

export function syntaxOf(language: Language): Extension {
  return [GRAMMARS[language], syntaxHighlighting(tokens), capitalNames];
}
