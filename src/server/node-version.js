/**
 * Says what is wrong with a Node version, if anything. The range is Vite's.
 * @param {string} version
 * @returns {string | undefined}
 */
export function nodeVersionProblem(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) {
    return undefined;
  }
  return (
    `Dunderland needs Node 20.19+ or 22.12+, and this is Node ${version}.\n` +
    'Get a newer one from https://nodejs.org/ and try again.'
  );
}
