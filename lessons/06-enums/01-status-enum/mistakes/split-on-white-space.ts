// Fails with: `makeEnum('')` should be
export function makeEnum(names: string): Record<string, number> {
  const words = names.trim().split(/\s+/);
  return Object.fromEntries(words.map((word, i) => [word, i]));
}
