const defaults = { theme: 'light', fontSize: 14 };

export type Settings = typeof defaults;

export function withDefaults(changes: Partial<Settings>): Settings {
  return { ...defaults, ...changes };
}

export function pluck<T, K extends keyof T>(items: T[], key: K): T[K][] {
  return items.map((item) => item[key]);
}

const everyone = [withDefaults({}), withDefaults({ theme: 'dark' })];
console.log(pluck(everyone, 'theme'));
