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

// Going further: accept the 17 styles, and no other name.
type Builder = { [style: string]: () => Builder };

function build(text: string, codes: Codes): Builder {
  const plain = { toString: () => paint(text, codes) };
  const builder = new Proxy<object>(plain, {
    get(target, key) {
      // Step 2: give the ordinary answer for any key that is not a style.
      if (key === 'toString') return Reflect.get(target, key);
      // Step 1: change nothing here, and make the call build a new builder.
      Object.assign(codes, STYLES.get(key));
      return () => builder;
    },
  });
  return builder as Builder;
}

export function color(text: string): Builder {
  return build(text, { ...DEFAULTS });
}

const warning = color('WARNING').bold().yellow();
console.log(warning.toString());
warning.red; // Read, never called: it should change nothing.
console.log(warning.toString());
