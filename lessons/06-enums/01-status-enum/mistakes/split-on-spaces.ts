// Fails with: `makeEnum(' A  B\tC\nD ')` should be
export function makeEnum(names: string): Record<string, number> {
  const words = names.split(' ').filter((word) => word !== '');
  return Object.fromEntries(words.map((word, i) => [word, i]));
}
