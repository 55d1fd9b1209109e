// Fails with: `pluck(pets, 'name')` should
const defaults = { theme: 'light', fontSize: 14 };

export type Settings = typeof defaults;

export function withDefaults(changes: Partial<Settings>): Settings {
  return { ...defaults, ...changes };
}

export function pluck<T>(items: T[], key: keyof T): T[keyof T][] {
  return items.map((item) => item[key]);
}
