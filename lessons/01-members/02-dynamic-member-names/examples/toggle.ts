function toggle<K extends string>(key: K): Record<K, boolean> {
  return { [key]: true } as Record<K, boolean>;
}

toggle('dark').dark;
// @ts-expect-error: only 'dark' exists
toggle('dark').drak;
