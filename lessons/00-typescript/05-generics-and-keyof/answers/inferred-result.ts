// It writes the optional settings out, and lets the checker infer what pluck returns.
const defaults = { theme: 'light', fontSize: 14 };

export type Settings = typeof defaults;

export function withDefaults(changes: {
  theme?: string;
  fontSize?: number;
}): Settings {
  return { ...defaults, ...changes };
}

export function pluck<T, K extends keyof T>(items: T[], key: K) {
  return items.map((item) => item[key]);
}
