import { editor } from 'monaco-editor/editor.js';

const THEME = 'dunderland';

/** Which CSS token colours which kinds of code. */
const SYNTAX = {
  '--code-foreground': ['', 'keyword.other'],
  '--code-comment': ['comment'],
  '--code-keyword': ['keyword'],
  '--code-string': ['string', 'regexp'],
  '--code-number': ['number'],
  '--code-type': ['type', 'tag'],
};

/** Which CSS token colours which parts of the editor. */
const PARTS = {
  '--surface': [
    'editor.background',
    'editorWidget.background',
    'menu.background',
    'input.background',
    'peekViewEditor.background',
  ],
  '--surface-sunken': ['editor.lineHighlightBackground', 'peekViewResult.background'],
  '--surface-hover': ['list.hoverBackground', 'editor.inactiveSelectionBackground'],
  '--border': [
    'editorWidget.border',
    'editorHoverWidget.border',
    'editorSuggestWidget.border',
    'menu.border',
    'menu.separatorBackground',
    'input.border',
  ],
  '--border-strong': ['editorBracketMatch.border'],
  '--text': [
    'foreground',
    'editor.foreground',
    'editorLineNumber.activeForeground',
    'input.foreground',
    'menu.foreground',
    'list.activeSelectionForeground',
  ],
  '--code-comment': ['editorLineNumber.foreground'],
  '--accent': [
    'editorCursor.foreground',
    'focusBorder',
    'list.highlightForeground',
    'list.focusHighlightForeground',
    'textLink.foreground',
    'peekView.border',
  ],
  '--accent-soft': ['list.activeSelectionBackground', 'editorBracketMatch.background'],
  '--selection': ['editor.selectionBackground'],
  '--danger': ['editorError.foreground'],
};

/** Monaco wants hexadecimal colours; only the browser can resolve `light-dark()`. */
function resolveColour(token: string): string {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.style.cssText = `color: var(${token}); forced-color-adjust: none`;
  const channels = getComputedStyle(probe).color.match(/[\d.]+/g) ?? [];
  probe.remove();
  const hex = channels.slice(0, 3).map((value) => Number(value).toString(16).padStart(2, '0'));
  return `#${hex.join('')}`;
}

function resolveAll(uses: Record<string, string[]>): [name: string, colour: string][] {
  return Object.entries(uses).flatMap(([token, names]) => {
    const colour = resolveColour(token);
    return names.map((name): [string, string] => [name, colour]);
  });
}

/** Keeps Monaco's theme equal to the page's, whether the system or the reader chose it. */
export function followPageTheme(): void {
  const root = document.documentElement;
  const systemDark = matchMedia('(prefers-color-scheme: dark)');
  const apply = (): void => {
    const { theme } = root.dataset;
    const dark = theme === 'dark' || (theme !== 'light' && systemDark.matches);
    editor.defineTheme(THEME, {
      base: dark ? 'vs-dark' : 'vs',
      inherit: false,
      rules: resolveAll(SYNTAX).map(([token, foreground]) => ({ token, foreground })),
      colors: Object.fromEntries(resolveAll(PARTS)),
    });
    editor.setTheme(THEME);
  };
  apply();
  systemDark.addEventListener('change', apply);
  new MutationObserver(apply).observe(root, { attributeFilter: ['data-theme'] });
}
