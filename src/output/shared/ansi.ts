import Anser from 'anser';

export interface AnsiSpan {
  text: string;
  style: Record<string, string>;
}

type Rgb = readonly [number, number, number];

/** Backgrounds are the same in both themes, so text on them can be judged once. */
const BACKGROUNDS: Record<string, Rgb> = {
  black: [24, 24, 28],
  red: [176, 36, 32],
  green: [22, 108, 56],
  yellow: [244, 208, 84],
  blue: [32, 80, 188],
  magenta: [148, 40, 140],
  cyan: [112, 212, 228],
  white: [236, 236, 240],
};

const DECORATIONS: Record<string, Record<string, string>> = {
  bold: { fontWeight: '700' },
  italic: { fontStyle: 'italic' },
  hidden: { color: 'transparent' },
};

const TEXT_LINES: Record<string, string> = {
  underline: 'underline',
  strikethrough: 'line-through',
};

/** Splits text at its ANSI codes into pieces, each with the CSS that draws it. */
export function ansiSpans(text: string): AnsiSpan[] {
  if (!text.includes('\x1b')) return [{ text, style: {} }];
  return Anser.ansiToJson(text, { use_classes: true, remove_empty: true }).map((piece) => ({
    text: piece.content,
    style: styleOf(piece),
  }));
}

function styleOf(piece: Anser.AnserJsonEntry): Record<string, string> {
  const style: Record<string, string> = {};
  const foreground = piece.fg ? toRgb(piece.fg, piece.fg_truecolor) : undefined;
  if (piece.bg) {
    const background = toRgb(piece.bg, piece.bg_truecolor);
    style.backgroundColor = css(background);
    style.color = css(readableOn(background, foreground));
  } else if (foreground) {
    const name = colourName(piece.fg);
    style.color =
      name in BACKGROUNDS
        ? `var(--ansi-${name})`
        : `light-dark(${css(readableOn([244, 242, 238], foreground))}, ${css(readableOn([40, 40, 48], foreground))})`;
  }
  // A colour may have no contrast to spare, so only plain text is dimmed.
  if (piece.decorations.includes('dim')) style.color ??= 'var(--text-dimmed)';
  for (const decoration of piece.decorations) Object.assign(style, DECORATIONS[decoration]);
  const lines = piece.decorations.flatMap((decoration) => TEXT_LINES[decoration] ?? []);
  if (lines.length > 0) style.textDecoration = lines.join(' ');
  return style;
}

function colourName(className: string): string {
  return className.replace(/^ansi-(?:bright-)?/, '');
}

function toRgb(className: string, truecolor: string | null): Rgb {
  const named = BACKGROUNDS[colourName(className)];
  if (named) return named;
  if (truecolor) {
    const [red = 0, green = 0, blue = 0] = truecolor.split(',').map(Number);
    return [red, green, blue];
  }
  const index = Number(className.replace('ansi-palette-', ''));
  if (index >= 232) {
    const grey = 8 + (index - 232) * 10;
    return [grey, grey, grey];
  }
  const level = (place: number): number => {
    const step = Math.floor((index - 16) / place) % 6;
    return step === 0 ? 0 : 55 + step * 40;
  };
  return [level(36), level(6), level(1)];
}

/** Moves a colour toward black or white, only as far as WCAG's 4.5:1 needs. */
function readableOn(background: Rgb, wanted: Rgb | undefined): Rgb {
  const extreme = luminance(background) > 0.179 ? 0 : 255;
  for (let share = wanted ? 0 : 1; share < 1; share += 0.1) {
    const mix = (channel = 0): number => Math.round(channel + (extreme - channel) * share);
    const colour: Rgb = [mix(wanted?.[0]), mix(wanted?.[1]), mix(wanted?.[2])];
    if (contrast(colour, background) >= 4.5) return colour;
  }
  return [extreme, extreme, extreme];
}

function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function luminance([red, green, blue]: Rgb): number {
  const linear = (channel: number): number =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

function css(colour: Rgb): string {
  return `rgb(${colour.join(' ')})`;
}
