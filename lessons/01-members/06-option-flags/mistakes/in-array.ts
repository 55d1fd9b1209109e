// Fails with: left `readonly` off
export function openWith(path: string, ...flags: string[]): object {
  return {
    path,
    readonly: 'readonly' in flags,
    remote: 'remote' in flags,
    force: 'force' in flags,
  };
}
