type Flag = 'readonly' | 'remote' | 'force';
type Options = Partial<Record<Flag, boolean>>;

interface Database {
  path: string;
  readonly: boolean;
  remote: boolean;
  force: boolean;
}

export function openDatabase(
  path: string,
  { readonly = false, remote = false, force = false }: Options = {},
): Database {
  return { path, readonly, remote, force };
}

export function openWith(path: string, ...flags: Flag[]): Database {
  return openDatabase(path, {
    readonly: flags.includes('readonly'),
    remote: flags.includes('remote'),
    force: flags.includes('force'),
  });
}

console.log(openDatabase('shop.db', { remote: false }));
console.log(openWith('shop.db', 'readonly', 'force'));
