// Fails with: toString()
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

// For each method's name, the codes that it changes.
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

function build(text: string, codes: Codes): Builder {
  const plain = { toString: () => paint(text, codes) };
  return new Proxy<object>(plain, {
    get(target, key) {
      const style = STYLES.get(key);
      if (style === undefined) return Reflect.get(target, key);
      return () => build(text, { ...DEFAULTS, ...style });
    },
  }) as Builder;
}

export function color(text: string): Builder {
  return build(text, { ...DEFAULTS });
}
