import { expectDeclaredGlobals, expectWalls, type Probed } from './support/walls.ts';
import { expect, warmTest as test } from './support/workbench.ts';

const probed = (page, workbench): Probed => ({
  async run(code) {
    await workbench.open(code);
    await workbench.reaches('done');
    return workbench.entries.allTextContents();
  },
  evaluate: (script, arg) => page.evaluate(script, arg),
  evaluateInFrame: (script, arg) => page.frames()[1].evaluate(script, arg),
});

test('user code cannot reach a server, storage or the page', ({ page, workbench }) =>
  expectWalls(probed(page, workbench)));

test('user code has exactly the globals that the editor declares', ({ page, workbench }) =>
  expectDeclaredGlobals(probed(page, workbench)));

test('user gets a fresh world for each run', async ({ workbench }) => {
  await workbench.open('(globalThis as any).left = 1; setInterval(() => console.log("old"), 5);');
  await expect(workbench.entries.first()).toHaveText('old');
  await workbench.write('setTimeout(() => console.log("left" in globalThis), 200);');
  await workbench.reaches('done');
  await expect(workbench.entries).toHaveText(['false']);
});

test('user can keep typing while code blocks', async ({ workbench }) => {
  await workbench.open('console.log("looping");\nwhile (true) {}');
  await expect(workbench.entries.first()).toHaveText('looping');
  await workbench.write('console.log("free");');
  await expect(workbench.entries).toHaveText(['free']);
  await workbench.reaches('done');
});

test('user can run timers for longer than the blocking limit, and stop them', async ({
  workbench,
}) => {
  await workbench.open('let n = 0; setInterval(() => console.log("tick", ++n), 1000);');
  await expect(workbench.output).toContainText('tick 6', { timeout: 30_000 });
  await workbench.reaches('running');
  await workbench.button('Stop').click();
  await workbench.reaches('stopped');
  await expect(workbench.entries.first()).toHaveText('tick 1');
  await expect(workbench.entries.last()).toHaveAttribute('data-level', 'system');
});

for (const [kind, code, message, count] of [
  ['many entries', 'for (;;) console.log({ a: 1 });', '10,000 entries', 10_001],
  ['large entries', 'for (;;) console.log("x ".repeat(1e6));', '1,000,000 characters', 20],
  ['a promise that never settles', 'await new Promise(() => {});', 'nothing is left to settle', 1],
]) {
  test(`user is told why a run was stopped: ${kind}`, async ({ workbench }) => {
    await workbench.open(code);
    await workbench.reaches('stopped', 30_000);
    await expect(workbench.entries.last()).toContainText(message);
    await expect(workbench.entries).toHaveCount(count);
  });
}

for (const [fate, end] of [
  ['is removed', (frame) => frame.remove()],
  ['is emptied', (frame) => (frame.srcdoc = '')],
]) {
  test(`user can run again after the frame ${fate}`, async ({ page, workbench }) => {
    await workbench.open(`console.log("alive"); setInterval(() => {}, 100); // ${fate}`);
    await expect(workbench.entries).toHaveText(['alive']);
    await page.locator('iframe').evaluate(end);
    await workbench.reaches('stopped');
    await expect(workbench.output).toContainText('the sandbox died');
    await workbench.button('Run').click();
    await expect(workbench.entries).toHaveText(['alive']);
  });
}
