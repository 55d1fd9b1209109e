/** Lints the project's own Python and checks its format. With `--write`, it formats it. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatPython, lintPython } from './ruff-rules.ts';

const isWriting = process.argv.includes('--write');

/** Lessons and fixtures are odd on purpose. `pyrightconfig.json` leaves out the same files. */
const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.py') && !/(?:^|[\\/])(?:fixtures|snippets)[\\/]/.test(path))
  .map((path) => join('src', path));

for (const path of files) {
  const source = readFileSync(path, 'utf8');
  if (isWriting) {
    const formatted = formatPython(source);
    if (formatted === source) continue;
    writeFileSync(path, formatted);
    console.log(path);
  } else {
    for (const problem of lintPython(source)) {
      console.error(`${path}:${problem}`);
      process.exitCode = 1;
    }
  }
}
