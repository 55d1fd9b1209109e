const COLORS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** The codes that start and end each style. */
const STYLES = new Map<string, [number, number]>([
  ['reset', [0, 0]],
  ['bold', [1, 22]],
  ['dim', [2, 22]],
  ['italic', [3, 23]],
  ['underline', [4, 24]],
  ['inverse', [7, 27]],
  ['hidden', [8, 28]],
  ['strikethrough', [9, 29]],
  ['gray', [90, 39]],
  ['grey', [90, 39]],
  ['bgGray', [100, 49]],
]);
COLORS.forEach((color, at) => {
  const background = `bg${color.charAt(0).toUpperCase()}${color.slice(1)}`;
  STYLES.set(color, [30 + at, 39]).set(`${color}Bright`, [90 + at, 39]);
  STYLES.set(background, [40 + at, 49]).set(`${background}Bright`, [100 + at, 49]);
});

export function styleText(styles: string | string[], text: string): string {
  return [styles].flat().reduceRight((inner, style) => {
    const codes = STYLES.get(style);
    if (!codes) throw new TypeError(`The argument 'format' must name a style. Received '${style}'`);
    return `\u001B[${codes[0]}m${inner}\u001B[${codes[1]}m`;
  }, text);
}
