// Does only the numbered steps, with defaults in the parameter list.
type Flag = 'readonly' | 'remote' | 'force';
type Options = Partial<Record<Flag, boolean>>;

export function openDatabase(
  path: string,
  { readonly = false, remote = false, force = false }: Options = {},
) {
  return { path, readonly, remote, force };
}

export function openWith(path: string, ...flags: Flag[]) {
  const options: Options = {};
  for (const flag of flags) options[flag] = true;
  return openDatabase(path, options);
}
