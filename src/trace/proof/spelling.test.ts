import { parse } from 'acorn';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { strip } from '../../compiler/shared/strip/strip.ts';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import { instrument } from '../shared/instrument/instrument.ts';
import { Lines } from '../shared/instrument/lines.ts';
import { unmark } from '../shared/unmark.ts';
import { runBothWays } from './fixtures/compare.ts';
import { PRELUDE, readCorpus } from './fixtures/corpus.ts';
import { program, WORLD } from './fixtures/programs.ts';
import { essenceOf, respell } from './fixtures/respell.ts';

/** For a longer search: `PROOF_RUNS=100 PROOF_SEED=7 npx vitest run src/trace/proof/spelling`. */
const RUNS = Number(process.env.PROOF_RUNS ?? 3);
const SEED = Number(process.env.PROOF_SEED ?? 1);
const END = 'reached the end';
const LAST_LINE = `\n;console.log('${END}');`;
const NEEDS_ESBUILD = '\nenum Unused {}';

const stripped = (text) => strip({ text, options: DEFAULT_OPTIONS }).result;
const corpus = readCorpus().flatMap(({ name, text }) => {
  const code = stripped(text)?.code;
  // Code on the line of an import is esbuild's.
  return code && !/^import /m.test(code) ? { name, code } : [];
});
const generated = fc
  .sample(program, { seed: SEED, numRuns: RUNS })
  .map((code, at) => ({ name: `generated program ${at}`, code }));
const count = Math.min(RUNS, corpus.length);
const [chosen] = fc.sample(fc.shuffledSubarray(corpus, { minLength: count, maxLength: count }), {
  seed: SEED,
  numRuns: 1,
});

/** The instrumented program with no trace of how it was spelt. */
function hooksOf(text) {
  const compiled = stripped(text);
  const { code, name, sites } = instrument(text, compiled);
  expect(unmark(code, name)).toBe(compiled.code);
  const lines = new Lines(text);
  const tree = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  return {
    tree: JSON.stringify(tree, (field, held) => {
      if (Array.isArray(held)) return held.filter((node) => node?.type !== 'EmptyStatement');
      return /^(?:start|end|bigint)$/.test(field) || typeof held === 'bigint' ? undefined : held;
    }),
    sites: sites.map(({ range, place: _, names, key, via, ...facts }) => ({
      ...facts,
      text: range && essenceOf(text.slice(lines.offsetOf(range.start), lines.offsetOf(range.end))),
      // A longer expression is a name only while it is short and on one line.
      words: [key, via, ...(names ?? [])].map((word) => (/[.([`]/.test(word) ? '' : word || '')),
    })),
  };
}

describe('a respelt program gets the same hooks, with the same ranges', () => {
  // The stripper's parser leaves a few to esbuild, such as an assertion inside a loop's pattern.
  const pairs = [...corpus, ...generated]
    .map((plain, at) => ({ ...plain, text: respell(plain.code, SEED + at) }))
    .filter(({ text }) => stripped(text));

  test('most programs take part', () => {
    expect(pairs.length / (readCorpus().length + RUNS)).toBeGreaterThan(0.8);
  });

  test.each(pairs)('$name', ({ code, text }) => {
    const [plain, respelt] = [hooksOf(code), hooksOf(text)];
    expect(respelt.sites, text).toEqual(plain.sites);
    expect(respelt.tree === plain.tree, text).toBe(true);
  });
});

async function expectSameOutput(text) {
  const { traced, untraced, steps } = await runBothWays(text);
  expect(untraced.at(-1), text).toBe(END);
  expect(traced, text).toEqual(untraced);
  expect(steps.length).toBeGreaterThan(0);
}

describe('a respelt program prints the same traced and untraced', () => {
  test.each(chosen)('$name', ({ code }) =>
    expectSameOutput(PRELUDE + respell(code, SEED) + LAST_LINE),
  );

  test.each(generated)('$name', ({ code }) =>
    expectSameOutput(WORLD + respell(code, SEED) + LAST_LINE),
  );

  test.for(Array.from({ length: RUNS }, (_, run) => SEED + run))('in its stacks, %i', (seed) => {
    const { code } = corpus.find(({ name }) => name === 'the places of a chain over several lines');
    return expectSameOutput(PRELUDE + respell(code, seed) + LAST_LINE);
  });
});

describe('a program that esbuild compiled prints the same traced and untraced', () => {
  test('an enum is enough to need it', () => expect(stripped(NEEDS_ESBUILD)).toBeUndefined());

  // esbuild reads a line that starts with a bracket as a call, even after `++`.
  test.each(chosen.filter(({ code }) => !code.includes('++\n(')))('$name', ({ code }) =>
    expectSameOutput(PRELUDE + code + LAST_LINE + NEEDS_ESBUILD),
  );

  test.each(generated)('$name', ({ code }) =>
    expectSameOutput(WORLD + code + LAST_LINE + NEEDS_ESBUILD),
  );
});
