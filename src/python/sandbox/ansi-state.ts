// eslint-disable-next-line no-control-regex -- ANSI codes start with the escape character.
const STYLE_CODE = /\x1b\[([\d;]*)m/g;
/** One setting of a code. An extended colour takes several numbers. */
const SETTING = /[34]8;5;\d+|[34]8;2;\d+;\d+;\d+|\d+/g;

/** For each setting that turns something off, the slots that it empties. */
const ENDS: Record<number, string[]> = {
  21: ['1'],
  22: ['1', '2'],
  23: ['3'],
  24: ['4'],
  25: ['5', '6'],
  27: ['7'],
  28: ['8'],
  29: ['9'],
  39: ['foreground'],
  49: ['background'],
};

function slotOf(code: number): string | undefined {
  if (code <= 9) return String(code);
  if ((code >= 30 && code <= 38) || (code >= 90 && code <= 97)) return 'foreground';
  if ((code >= 40 && code <= 48) || (code >= 100 && code <= 107)) return 'background';
  return undefined;
}

/** The one code that restores the style in force after `text`, or '' if there is none. */
export function styleAfter(text: string): string {
  const slots = new Map<string, string>();
  for (const [, settings = ''] of text.matchAll(STYLE_CODE)) {
    // An empty setting means 0.
    for (const [setting] of settings.replace(/(?<=^|;)(?=;|$)/g, '0').matchAll(SETTING)) {
      const code = Number.parseInt(setting);
      const slot = slotOf(code);
      if (code === 0) slots.clear();
      else if (slot) slots.set(slot, setting);
      else ENDS[code]?.forEach((ended) => slots.delete(ended));
    }
  }
  return slots.size === 0 ? '' : `\x1b[${[...slots.values()].join(';')}m`;
}
