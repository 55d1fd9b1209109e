// The entry of the npm scripts.
import { launch } from '../server/launch.js';

launch(() => import('./commands.js').then(({ runCommand }) => runCommand(process.argv.slice(2))));
