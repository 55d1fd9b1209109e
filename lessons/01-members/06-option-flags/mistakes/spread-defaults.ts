// Fails with: should be `false`, but is `undefined`
export function openDatabase(path: string, options: object = {}): object {
  return { path, readonly: false, remote: false, force: false, ...options };
}
