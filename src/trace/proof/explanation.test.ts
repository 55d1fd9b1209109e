import { describe, expect, test } from 'vitest';
import { runInNode } from '../node/run-in-node.ts';
import { accountsOf } from './fixtures/accounts.ts';
import { TRAPS } from './fixtures/forms.ts';
import { LOGGER, sampleScenes, simplestScenes } from './fixtures/scenes.ts';

/** For a longer search: `PROOF_RUNS=100 PROOF_SEED=7 npx vitest run src/trace/proof/explanation`. */
const RUNS = Number(process.env.PROOF_RUNS ?? 4);
const SEED = Number(process.env.PROOF_SEED ?? 1);
const SCENES_PER_RUN = 60;

/** Runs the scenes as one program, a line each, and gives both accounts of each. */
async function examine(scenes) {
  const text = [LOGGER, ...scenes.map(({ code }) => code)].join('\n');
  const { output, steps, truncated } = await runInNode(text, { traced: true });
  if (truncated) {
    expect(scenes.length).toBeGreaterThan(1);
    const half = scenes.length >> 1;
    return [...(await examine(scenes.slice(0, half))), ...(await examine(scenes.slice(half)))];
  }
  const logs = [];
  for (const line of output) {
    expect(line).toMatch(/^\["/);
    const entry = JSON.parse(line);
    if (entry[0] === 'scene') logs.push([]);
    else logs.at(-1).push(entry);
  }
  expect(logs).toHaveLength(scenes.length);
  return scenes.map((scene, index) => {
    const own = steps.filter(({ range }) => range.start.line === index + 2);
    return {
      code: scene.code,
      ...accountsOf(scene, logs[index], own, steps),
    };
  });
}

/** Fails with the shortest scene whose accounts differ. Gives all that ran. */
async function expectAgreement(scenes) {
  const results = [];
  for (let start = 0; start < scenes.length; start += SCENES_PER_RUN)
    results.push(...(await examine(scenes.slice(start, start + SCENES_PER_RUN))));
  const wrong = results.filter(({ ran, claimed }) => ran.join() !== claimed.join());
  const [shortest] = wrong.sort((a, b) => a.code.length - b.code.length);
  expect(shortest?.claimed, `${wrong.length} wrong, such as ${shortest?.code}`).toEqual(
    shortest?.ran,
  );
  return results.flatMap(({ ran }) => ran);
}

const partsOf = (calls, part) => [...new Set(calls.map((call) => part.exec(call)?.[0]))];

// Agreement means little unless calls of every kind were made, so each test also looks for those.
describe('the steps tell of the traps and accessors that ran, and of no others', () => {
  test('on one proxy', async () => {
    const ran = await expectAgreement(simplestScenes());
    expect(partsOf(ran, /^\w+/)).toEqual(expect.arrayContaining(Object.keys(TRAPS)));
    expect(partsOf(ran, /(?<=: )\w+/)).toEqual(
      expect.arrayContaining(['read', 'write', 'delete', 'in', 'call', 'define', 'reflect']),
    );
  });

  test('on generated chains', { timeout: RUNS * 10_000 }, async () => {
    const ran = await expectAgreement(sampleScenes(RUNS * SCENES_PER_RUN, SEED));
    expect(partsOf(ran, /^\w+/)).toEqual(
      expect.arrayContaining(['getter', 'setter', 'get', 'set']),
    );
    expect(partsOf(ran, /unasked in \w+/)).toEqual(
      expect.arrayContaining(['unasked in read', 'unasked in write']),
    );
  });
});
