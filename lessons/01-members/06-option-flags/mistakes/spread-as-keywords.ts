// Fails with: must turn on the flag of that name
type Flag = 'readonly' | 'remote' | 'force';

// An object with an optional boolean for each Flag.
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
    readonly: options.readonly ?? false,
    remote: options.remote ?? false,
    force: options.force ?? false,
  };
}

export function openWith(path: string, ...flags: Flag[]): Database {
  return openDatabase(path, ...flags);
}

console.log(openDatabase('shop.db', { remote: false }));
console.log(openWith('shop.db', 'readonly', 'force'));
