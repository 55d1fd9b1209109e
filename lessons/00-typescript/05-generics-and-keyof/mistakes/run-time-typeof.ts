// Fails with: `{} as Settings` should
const defaults = { theme: 'light', fontSize: 14 };

const kind = typeof defaults;
export type Settings = typeof kind;

export function withDefaults(changes: Partial<Settings>): Settings {
  return { ...defaults, ...changes };
}

export function pluck<T, K extends keyof T>(items: T[], key: K): T[K][] {
  return items.map((item) => item[key]);
}
