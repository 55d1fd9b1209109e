type Flag = string;
type Options = Partial<Record<Flag, boolean>>;

interface Database {
  path: string;
  readonly: boolean;
  remote: boolean;
  force: boolean;
}

export function openDatabase(
  path: string,
  options: Options = {},
): Database {
  return {
    path,
    readonly: 'readonly' in options,
    remote: 'remote' in options,
    force: 'force' in options,
  };
}

export function openWith(path: string, ...flags: Flag[]): Database {
  return openDatabase(path);
}

console.log(openDatabase('shop.db', { remote: false }));
console.log(openWith('shop.db', 'readonly', 'force'));
