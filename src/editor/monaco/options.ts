import type { editor } from 'monaco-editor/editor.js';

/** These come from the CSS that lays out the textarea, so that nothing moves at the swap. */
export function layoutOptions(host: HTMLElement): editor.IEditorOptions {
  const style = getComputedStyle(host);
  const pixels = (token: string): number => parseFloat(style.getPropertyValue(token));
  return {
    fontFamily: style.getPropertyValue('--font-code'),
    fontSize: pixels('--code-size'),
    lineHeight: pixels('--code-line'),
    padding: { top: pixels('--editor-padding'), bottom: pixels('--editor-padding') },
    lineDecorationsWidth: pixels('--editor-gap'),
    wordWrap: host.closest('[data-wrap=true]') ? 'on' : 'off',
  };
}

export function editorOptions(host: HTMLElement): editor.IStandaloneEditorConstructionOptions {
  return {
    ...layoutOptions(host),
    model: null,
    automaticLayout: true,
    fontLigatures: false,
    lineNumbersMinChars: 4,
    // As near as Monaco comes to the way a textarea wraps.
    wrappingIndent: 'none',
    wordWrapBreakAfterCharacters: ' \t-?',
    wordWrapBreakBeforeCharacters: '',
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
