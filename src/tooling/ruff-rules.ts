/** Ruff's WebAssembly build has no command and reads no files, so its settings are here. */
import { type Diagnostic, PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';

const ruff = new Workspace(
  {
    'target-version': 'py314',
    'line-length': 100,
    lint: { select: ['E', 'W', 'F', 'I', 'B', 'UP', 'C4', 'SIM', 'RET', 'PIE', 'ANN', 'RUF'] },
  },
  PositionEncoding.Utf16,
);

function check(source: string): Diagnostic[] {
  return ruff.check(source) as Diagnostic[];
}

/** Text that does not parse stays as it is, and `lintPython` says why. */
export function formatPython(source: string): string {
  return check(source).some(({ code }) => code === 'invalid-syntax') ? source : ruff.format(source);
}

/** Each problem starts with its line and column. */
export function lintPython(source: string): string[] {
  const problems = check(source).map(
    ({ start_location: { row, column }, code, message }) => `${row}:${column} ${code} ${message}`,
  );
  if (formatPython(source) !== source) problems.push('1:1 Not formatted. Run `npm run format`.');
  return problems;
}
