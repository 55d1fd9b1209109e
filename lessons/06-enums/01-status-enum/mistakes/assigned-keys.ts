// Fails with: on-hold constructor __proto__
export function makeEnum(names: string): Record<string, number> {
  const made: Record<string, number> = {};
  for (const [i, word] of (names.match(/\S+/g) ?? []).entries()) {
    made[word] = i;
  }
  return made;
}
