import { faultIn } from './errors.ts';

export interface Regions {
  /** The file without its marker lines. */
  text: string;
  /** Each region's text, dedented. */
  regions: Map<string, string>;
  /** The line in `text` at which each region's text starts. */
  regionLines: Map<string, number>;
  /** The line in the file of each line of `text`. */
  lineNumbers: number[];
}

/** `// #region a`, `#region a` or `# region a`, but not a comment like `# region of the map`. */
const MARKER =
  /^\s*(?:\/\/\s*#|#\s*#|#\s?(?=region\s+\S+\s*$|endregion))(region|endregion)\b\s*(.*?)\s*$/;

export function splitRegions(path: string, source: string): Regions {
  const lines: string[] = [];
  const lineNumbers: number[] = [];
  const regions = new Map<string, string>();
  const regionLines = new Map<string, number>();
  const open: { name: string; from: number; line: number }[] = [];

  for (const [index, text] of source.split('\n').entries()) {
    const line = index + 1;
    const [, marker, name = ''] = MARKER.exec(text) ?? [];
    if (marker === 'region') {
      if (name === '') throw faultIn(path, 'Give this region a name: "#region name".', line);
      if (regions.has(name))
        throw faultIn(path, `Two regions are named "${name}". Rename one.`, line);
      regions.set(name, '');
      open.push({ name, from: lines.length, line });
    } else if (marker === 'endregion') {
      const region = open.pop();
      if (!region) throw faultIn(path, 'No region is open. Add "#region name" above.', line);
      const inside = dedent(lines.slice(region.from));
      if (!inside) throw faultIn(path, `The region "${region.name}" is empty. Remove it.`, line);
      regions.set(region.name, inside);
      const first = lines.findIndex((each, at) => at >= region.from && each.trim() !== '');
      regionLines.set(region.name, first + 1);
    } else {
      lines.push(text);
      lineNumbers.push(line);
    }
  }
  const [unclosed] = open;
  if (unclosed) {
    throw faultIn(path, `Close the region "${unclosed.name}" with "#endregion".`, unclosed.line);
  }
  return { text: lines.join('\n'), regions, regionLines, lineNumbers };
}

function dedent(lines: string[]): string {
  const margin = Math.min(...lines.map((line) => line.search(/\S/)).filter((at) => at >= 0));
  return lines
    .map((line) => line.slice(margin))
    .join('\n')
    .replace(/^\s*\n/, '')
    .trimEnd();
}
