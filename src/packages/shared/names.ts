import { NODE_MODULES, PACKAGES } from './list.ts';

/** The listed package that an import's name is, or lies within. Node's come back with `node:`. */
export function packageOf(specifier: string): string | undefined {
  const isWithin = (name: string): boolean => `${specifier}/`.startsWith(`${name}/`);
  const module = NODE_MODULES.find((name) => isWithin(name) || isWithin(`node:${name}`));
  return module ? `node:${module}` : PACKAGES.find(isWithin);
}

export function cannotImport(specifier: string): string {
  const names = [...PACKAGES, ...NODE_MODULES.map((name) => `node:${name}`)];
  const listed = `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
  return `Cannot import "${specifier}": this site does not have it. A snippet can import ${listed}.`;
}
