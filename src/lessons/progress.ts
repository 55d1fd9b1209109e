export interface Progress {
  completed: ReadonlySet<string>;
  lastVisited?: string;
}

/** The lesson to go on with: the one last open if it is unfinished, or else the next that is. */
export function nextLesson<T extends { id: string }>(
  lessons: T[],
  progress: Progress,
): T | undefined {
  const from = Math.max(
    0,
    lessons.findIndex(({ id }) => id === progress.lastVisited),
  );
  return [...lessons.slice(from), ...lessons].find(({ id }) => !progress.completed.has(id));
}
