import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import { createNodeTypeService } from '../../typecheck/node/service.ts';

const service = createNodeTypeService();
const problemsIn = (text) => service.problems({ text, options: DEFAULT_OPTIONS });

test.each([
  ['document.title;', 'no page'],
  ['require("fs");', 'one file'],
  ['module.exports = 1;', 'ES module'],
  ['Buffer.from("a");', 'Uint8Array'],
  ['__dirname;', 'Node'],
  ['prompt("a");', 'no dialogs'],
  ['$("a");', 'jQuery'],
  ['describe("a");', 'test runner'],
  ['Bun.file;', 'Bun'],
  ['new SharedArrayBuffer(1);', 'sandbox'],
  ['let a: HTMLElement;', 'Options can add'],
  ['let a: NodeJS.Timeout;', 'type is not declared'],
  ['import a from "./a.json";', '@filename'],
  ['import a from "fs";', 'node:util'],
  ['import a from "immer/a";', 'no such module'],
  ['import a = require("a");', 'ES module'],
  ['export = 1;', 'export default'],
])('%s gets advice that is true here', async (text, truth) => {
  const problems = await problemsIn(text);
  expect(problems[0].advice?.text).toContain(truth);
  for (const { message } of problems) {
    expect(message).not.toMatch(/@types|'lib'|tsconfig|'--|option|module format/);
  }
});

test.each(['name;', 'status;', 'const node = 1; Node;'])(
  '%s is left to the checker',
  async (text) => {
    expect(await problemsIn(text)).toEqual([expect.objectContaining({ advice: undefined })]);
  },
);

test('the reader’s own words in a message are kept', async () => {
  const [{ message }] = await problemsIn('const a: "Do you need to install it" = 1;');
  expect(message).toContain('Do you need to install it');
});
