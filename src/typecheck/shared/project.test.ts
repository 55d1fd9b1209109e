import { expect, test } from 'vitest';
import { gatherDeclarations } from '../../packages/node/types.ts';
import { snippet } from '../fixtures/asking.ts';
import { readLibs } from '../node/service.ts';
import { createTypeService } from './service.ts';

test('names the declarations that it lacks, and answers once they are there', async () => {
  const supplied = new Map();
  const service = createTypeService(readLibs(), (name) => supplied.get(name));
  const ask = (text, options = {}) =>
    service.problems(snippet(text, options)).catch(({ message }) => message.split(' '));
  expect(await ask(`// import 'zod';\nconst text = "import 'zod'";`)).toEqual([]);
  expect(await ask('', { dom: true })).toEqual(['dom']);

  const text = "import 'immer'; import 'chalk';";
  expect(await ask(text)).toEqual(['immer', 'chalk']);
  supplied.set('immer', await gatherDeclarations('immer'));
  expect(await ask(text)).toEqual(['chalk']);
  supplied.set('chalk', await gatherDeclarations('chalk'));
  expect(await ask(text)).toEqual([]);
});
