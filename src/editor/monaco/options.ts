import type { editor } from 'monaco-editor/editor.js';

/** Sizes come from the CSS that lays out the textarea, so that nothing moves at the swap. */
export function editorOptions(host: HTMLElement): editor.IStandaloneEditorConstructionOptions {
  const style = getComputedStyle(host);
  const pixels = (token: string): number => parseFloat(style.getPropertyValue(token));
  return {
    model: null,
    automaticLayout: true,
    fontFamily: style.getPropertyValue('--font-code'),
    fontSize: pixels('--code-size'),
    lineHeight: pixels('--code-line'),
    fontLigatures: false,
    padding: { top: pixels('--editor-padding'), bottom: pixels('--editor-padding') },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: pixels('--editor-gap'),
    renderFinalNewline: 'on',
    glyphMargin: false,
    folding: false,
    minimap: { enabled: false },
    guides: { indentation: false },
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    renderLineHighlightOnlyWhenFocus: true,
    scrollBeyondLastLine: false,
    scrollbar: {
      alwaysConsumeMouseWheel: false,
      useShadows: false,
      verticalScrollbarSize: 10,
      horizontalScrollbarSize: 10,
    },
    fixedOverflowWidgets: true,
    acceptSuggestionOnEnter: 'smart',
    unusualLineTerminators: 'off',
    // These two would start Monaco's own worker, which the site does not ship.
    wordBasedSuggestions: 'off',
    colorDecorators: false,
  };
}
