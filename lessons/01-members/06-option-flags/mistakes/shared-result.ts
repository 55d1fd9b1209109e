// Fails with: `first` should be
const database = { path: '', readonly: false, remote: false, force: false };

export function openDatabase(
  path: string,
  options: Record<string, boolean> = {},
): object {
  const { readonly = false, remote = false, force = false } = options;
  return Object.assign(database, { path, readonly, remote, force });
}
