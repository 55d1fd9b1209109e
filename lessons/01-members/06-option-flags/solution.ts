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
  for (const key of Object.keys(options)) {
    if (!['readonly', 'remote', 'force'].includes(key)) {
      throw new TypeError(`Unknown option: ${key}`);
    }
  }
  return {
    path,
    readonly: options.readonly === true,
    remote: options.remote === true,
    force: options.force === true,
  };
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
