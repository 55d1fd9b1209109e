// Step 3: Allow only the names of the three flags.
type Flag = string;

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
  // Going further: Refuse unknown keys, and accept only true as on.
  // Step 1: Read the value of each option.
  return {
    path,
    readonly: 'readonly' in options,
    remote: 'remote' in options,
    force: 'force' in options,
  };
}

export function openWith(path: string, ...flags: Flag[]): Database {
  // Step 2: Turn on the flags that are in the array.
  return openDatabase(path);
}

console.log(openDatabase('shop.db', { remote: false }));
console.log(openWith('shop.db', 'readonly', 'force'));
