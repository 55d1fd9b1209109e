/** Lowered decorators and `using` look for these, and not every engine has them. */
export function defineMissingSymbols(): void {
  for (const name of ['metadata', 'dispose', 'asyncDispose']) {
    if (!(name in Symbol)) Object.defineProperty(Symbol, name, { value: Symbol(`Symbol.${name}`) });
  }
}
