import { KEY_PREFIX } from '../../storage/safe-storage.ts';

/** Runs before the first paint, so that a chosen theme never flashes the other. */
export const THEME_SCRIPT = `try{document.documentElement.dataset.theme=JSON.parse(localStorage.getItem('${KEY_PREFIX}pref:theme')).value}catch{}`;

export function applyTheme(theme: string): void {
  const { dataset } = document.documentElement;
  if ((dataset.theme ?? 'system') !== theme) dataset.theme = theme;
}

/** Switching back to what the system has means following the system again. */
export function otherTheme(theme: string): string {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const next = (theme === 'system' ? system : theme) === 'dark' ? 'light' : 'dark';
  return next === system ? 'system' : next;
}
