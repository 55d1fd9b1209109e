import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../../snippet/snippet.ts';
import { readCorpus } from '../../../trace/proof/fixtures/corpus.ts';
import { compareWithTsc } from './fixtures/like-tsc.ts';
import { programs } from './fixtures/programs.ts';
import { strip } from './strip.ts';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /(?<!\.d|\.test)\.ts$/.test(file))
    .map((file) => ({ name: `${folder}/${file}`, text: read(`${folder}/${file}`) }));

function compareAll(all) {
  const verdicts = { same: [], esbuild: [], lenient: [] };
  for (const program of all) verdicts[compareWithTsc(program.text)].push(program);
  return verdicts;
}

test('each program of the course is stripped as tsc compiles it, or has a cause not to be', () => {
  const { same, esbuild, lenient } = compareAll(filesIn('lessons'));
  expect(same.length).toBeGreaterThan(esbuild.length * 3);
  const unexplained = esbuild.filter(
    ({ text }) => !strip({ text, options: DEFAULT_OPTIONS }).cause,
  );
  expect([...unexplained, ...lenient]).toEqual([]);
}, 120_000);

test('the source of the site is stripped as tsc compiles it', () => {
  const { same, esbuild, lenient } = compareAll(filesIn('src'));
  expect(same.length).toBeGreaterThan(esbuild.length * 20);
  expect(lenient).toEqual([]);
}, 120_000);

test('so are the test snippets and the awkward programs of the tracer', () => {
  const { cases } = JSON.parse(read('e2e/snippets.json'));
  const snippets = cases.map(({ code }) => ({ text: code }));
  const { same, esbuild } = compareAll([...snippets, ...readCorpus()]);
  expect(same.length).toBeGreaterThan(esbuild.length * 3);
});

test('so are generated programs', () => {
  const texts = fc.sample(programs, { seed: 15, numRuns: 2000 });
  const { same, lenient } = compareAll(texts.map((text) => ({ text })));
  expect(same.length).toBeGreaterThan(600);
  expect(lenient.length).toBeLessThan(same.length / 100);
}, 120_000);
