export interface Progress {
  completed: ReadonlySet<string>;
  lastVisited?: string;
}

/** The course in its two parts: the optional chapter 0, and the questions that follow it. */
export interface Parts<T> {
  primer: T[];
  questions: T[];
}

export function splitCourse<T>(chapters: { optional?: boolean; lessons: T[] }[]): Parts<T> {
  const lessonsOf = (wanted: boolean): T[] =>
    chapters.flatMap(({ optional = false, lessons }) => (optional === wanted ? lessons : []));
  return { primer: lessonsOf(true), questions: lessonsOf(false) };
}

/**
 * The lesson to go on with: the one last open if it is unfinished, or else the next that is.
 * It never leads back into chapter 0 from the questions.
 */
export function nextLesson<T extends { id: string }>(
  { primer, questions }: Parts<T>,
  { completed, lastVisited }: Progress,
): T | undefined {
  const isDone = ({ id }: T): boolean => completed.has(id);
  const isLast = ({ id }: T): boolean => id === lastVisited;
  const hasAnswered = questions.some(isDone);
  // Someone who is answering questions may have opened chapter 0 only to look something up.
  const isInPrimer = primer.some(isLast)
    ? primer.some(isDone) || !hasAnswered
    : lastVisited === undefined && !hasAnswered;
  const lessons = isInPrimer ? [...primer, ...questions] : questions;
  const from = Math.max(0, lessons.findIndex(isLast));
  return [...lessons.slice(from), ...questions].find((lesson) => !isDone(lesson));
}
