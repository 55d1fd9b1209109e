const COLORS = [
  'black',
  'red',
  'green',
  'yellow',
  'blue',
  'magenta',
  'cyan',
  'white',
] as const;
const DEFAULTS = { brightness: 0, foreground: 39, background: 49 };
type Codes = typeof DEFAULTS;

const STYLES = new Map<PropertyKey, Partial<Codes>>();
STYLES.set('bold', { brightness: 1 });
for (const [index, name] of COLORS.entries()) {
  STYLES.set(name, { foreground: 30 + index });
  STYLES.set(`${name}Bg`, { background: 40 + index });
}

function paint(text: string, codes: Codes): string {
  return `\x1b[${Object.values(codes).join(';')}m${text}\x1b[0m`;
}

type Builder = { [style: string]: () => Builder };

export function color(text: string): Builder {
  const codes = { ...DEFAULTS };
  const plain = { toString: () => paint(text, codes) };
  const builder = new Proxy<object>(plain, {
    get(target, key) {
      if (key === 'toString') return Reflect.get(target, key);
      Object.assign(codes, STYLES.get(key));
      return () => builder;
    },
  });
  return builder as Builder;
}

const warning = color('WARNING').bold().yellow();
console.log(warning.toString());
warning.red; // Read, never called: it should change nothing.
console.log(warning.toString());
