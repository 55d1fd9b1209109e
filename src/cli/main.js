// The entry of the npm scripts. It keeps to old syntax, and loads the rest only after the version
// check, so that an old Node gets a message and not a syntax error.
import { nodeVersionProblem } from './node-version.js';
import { UserError } from './user-error.js';

const problem = nodeVersionProblem(process.versions.node);
if (problem) {
  console.error(problem);
  process.exit(1);
}

import('./commands.js')
  .then(({ runCommand }) => runCommand(process.argv.slice(2)))
  .catch((error) => {
    console.error(error instanceof UserError ? error.message : error);
    process.exitCode = 1;
  });
