// Fails with: Read the value
export function openDatabase(path: string, options: object = {}): object {
  return {
    path,
    readonly: Object.hasOwn(options, 'readonly'),
    remote: Object.hasOwn(options, 'remote'),
    force: Object.hasOwn(options, 'force'),
  };
}
