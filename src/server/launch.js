// This keeps to old syntax, so that an old Node gets a message and not a syntax error.
import { nodeVersionProblem } from './node-version.js';
import { UserError } from './user-error.js';

/**
 * Runs a program's work on a Node that suits it, and reports its failure.
 * @param {() => Promise<void>} work It should import what it needs only once it is called.
 * @returns {void}
 */
export function launch(work) {
  const problem = nodeVersionProblem(process.versions.node);
  if (problem) {
    console.error(problem);
    process.exit(1);
  }
  work().catch((error) => {
    console.error(error instanceof UserError ? error.message : error);
    process.exitCode = 1;
  });
}
