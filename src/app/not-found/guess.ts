import { distance } from 'fastest-levenshtein';

const lastSegment = (path: string): string =>
  (
    path
      .replace(/(?:\/index)?\.html?$/, '')
      .split('/')
      .findLast(Boolean) ?? ''
  ).toLowerCase();

/** The known path that a wrong one most resembles, if any does. */
export function guessPath(wrong: string, known: string[]): string | undefined {
  const typed = lastSegment(wrong);
  if (typed.length < 3) return undefined;
  const scored = known.map((path) => {
    const name = lastSegment(path);
    const related = name !== '' && (name.includes(typed) || typed.includes(name));
    return { path, score: Math.min(distance(typed, name) / typed.length, related ? 0.3 : 1) };
  });
  const [best] = scored.sort((one, other) => one.score - other.score);
  return best && best.score <= 0.4 ? best.path : undefined;
}
