import type { CheckSpec, TypeClaim } from './types.ts';

export type TypeSpec = Extract<CheckSpec, { kind: 'types' }>;

/** A module that puts a type check's questions to TypeScript. */
export interface Probe {
  text: string;
  /** For each line, the part that it belongs to. A part's exported alias has the part's name. */
  parts: string[];
}

export const part = {
  setup: '$setup',
  import: (name: string): string => `$import_${name}`,
  valueOf: (name: string): string => `$value_${name}`,
  typeOf: (name: string): string => `$type_${name}`,
  claim: (index: number): string => `$claim${index}`,
  verdict: (index: number): string => `$verdict${index}`,
};

// Identity, unlike assignability, tells `any` and `never` from other types at every depth.
const HELPERS = `
type $Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type $Leaf = string | number | bigint | boolean | symbol | Function;
type $Flat<T> = 0 extends 1 & T ? T : T extends $Leaf ? T : T extends object ? { [K in keyof T]: $Flat<T[K]> } : T;
type $Same<A, B> = $Identical<A, B> extends true ? true : $Identical<$Flat<A>, $Flat<B>>;`;

export function sourceOf(claim: TypeClaim): string {
  if ('accepts' in claim) return claim.accepts;
  return 'refuses' in claim ? claim.refuses : claim.expression;
}

/** The constants that `setup` gets by calling one of the learner's exports. */
export function derivedNames({ setup, uses }: TypeSpec): string[] {
  return [...setup.matchAll(/\bconst ([\w$]+) =\s+(?:new |await )?([\w$]+)/g)].flatMap(
    ([, name = '', callee = '']) => (uses.includes(callee) ? [name] : []),
  );
}

export function writeProbe(spec: TypeSpec): Probe {
  const lines: string[] = [];
  const parts: string[] = [];
  function add(name: string, source: string): void {
    for (const line of source.split(/\r\n|[\n\r\u2028\u2029]/)) {
      lines.push(line);
      parts.push(name);
    }
  }
  function alias(name: string, type: string): void {
    add(name, `export type ${name} = ${type};`);
  }

  for (const name of spec.uses) add(part.import(name), `import { ${name} } from './main';`);
  add('$helpers', HELPERS);
  add(part.setup, `${spec.setup}\n;`);
  // A name may be a value, a type or both. The reading that does not apply is an error.
  for (const name of spec.uses) alias(part.typeOf(name), name);
  for (const name of new Set([...spec.uses, ...derivedNames(spec)])) {
    alias(part.valueOf(name), `typeof ${name}`);
  }
  spec.claims.forEach((claim, index) => {
    const name = part.claim(index);
    const source = sourceOf(claim);
    // A function for each claim, so that one claim's assignment narrows nothing in the next.
    if (source.endsWith(';')) return add(name, `void (async () => { ${source}\n});`);
    const body = `const $value = (${source}\n); return null! as [typeof $value];`;
    add(name, `const ${name}Run = async () => { ${body} };`);
    alias(name, `Awaited<ReturnType<typeof ${name}Run>>[0]`);
    if ('is' in claim) alias(part.verdict(index), `$Same<${name}, ${claim.is}>`);
  });
  return { text: lines.join('\n'), parts };
}
