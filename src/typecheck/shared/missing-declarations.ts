// Only an error's name and message leave a worker, so the message holds the names.
const NAME = 'MissingDeclarations';

/** Says that a request can be answered once these declarations are supplied. */
export function missingDeclarations(names: string[]): Error {
  return Object.assign(new Error(names.join(' ')), { name: NAME });
}

/** Makes the attempt again, after supplying what it lacked. */
export async function withDeclarations<T>(
  attempt: () => T | Promise<T>,
  supply: (name: string) => Promise<void>,
): Promise<T> {
  try {
    return await attempt();
  } catch (error) {
    if (!(error instanceof Error && error.name === NAME)) throw error;
    await Promise.all(error.message.split(' ').map(supply));
    return withDeclarations(attempt, supply);
  }
}
