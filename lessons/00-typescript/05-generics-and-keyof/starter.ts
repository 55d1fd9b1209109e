const defaults = { theme: 'light', fontSize: 14 };

// Step 1: replace any with the type of defaults.
export type Settings = any;

// Step 2: replace object with a type that allows some of the settings.
export function withDefaults(changes: object): Settings {
  return { ...defaults, ...changes };
}

// Step 3: add type parameters, and use them in place of any and string.
export function pluck(items: any[], key: string): any[] {
  return items.map((item) => item[key]);
}

const everyone = [withDefaults({}), withDefaults({ theme: 'dark' })];
console.log(pluck(everyone, 'theme'));
