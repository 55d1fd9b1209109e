// Fails with: Spread copies
export function openDatabase(path: string, options: object = {}): object {
  return { path, readonly: false, remote: false, force: false, ...options };
}
