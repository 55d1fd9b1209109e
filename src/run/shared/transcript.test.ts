import { expect, test } from 'vitest';
import { Transcript } from './transcript.ts';

test('an entry has its source line, and keeps it when amended', () => {
  const locate = ({ line, column }) => ({ line: line + 10, column });
  const transcript = new Transcript({ locate });
  const entry = { level: 'log' as const, text: 'early', depth: 0 };
  transcript.accept({ type: 'entry', entry: { ...entry, site: { line: 2, column: 1 } } });
  transcript.accept({ type: 'amend', index: 0, entry: { ...entry, text: 'late' } });
  expect(transcript.entries).toEqual([{ ...entry, text: 'late', line: 12 }]);
});
