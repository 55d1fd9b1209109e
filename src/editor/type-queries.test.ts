import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DEFAULT_OPTIONS } from '../snippet/snippet.ts';
import { createTypeQueries } from './type-queries.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const requests = [];
  const draw = vi.fn();
  const service = {
    queries: (snippet) =>
      new Promise((resolve, reject) => requests.push({ snippet, resolve, reject })),
  };
  const queries = createTypeQueries(service, draw);
  return {
    requests,
    draw,
    queries,
    async show(text, rest = {}) {
      queries.follow({
        key: 'a',
        language: 'typescript',
        label: '',
        options: DEFAULT_OPTIONS,
        text,
        ...rest,
      });
      await vi.advanceTimersByTimeAsync(200);
    },
    async answer(line, text) {
      requests.at(-1).resolve([{ line, text }]);
      await vi.advanceTimersByTimeAsync(0);
    },
    drawn: () =>
      draw.mock.lastCall[0].map(
        ({ line, text, pending }) => `${line} ${text}${pending ? '?' : ''}`,
      ),
  };
}

test('a text without a query asks nothing and draws nothing', async () => {
  const { show, requests, draw } = setUp();
  await show('const a = /^?/;');
  await show('abc\n// ^?', { key: 'b', language: 'python' });
  expect(requests).toEqual([]);
  expect(draw).not.toHaveBeenCalled();
});

test('an answer follows its comment through edits, and is dimmed if the next is slow', async () => {
  const { show, answer, drawn } = setUp();
  await show('let  a\n//   ^?');
  expect(drawn()).toEqual(['2 …?']);
  await answer(2, '{\n    b: 1;\n}');
  await show('\nlet  a\n//   ^?');
  expect(drawn()).toEqual(['3 { b: 1; }']);
  await show('let a;\n//  ^?\n');
  expect(drawn()).toEqual(['2 { b: 1; }']);
  await vi.advanceTimersByTimeAsync(1000);
  expect(drawn()).toEqual(['2 { b: 1; }?']);
  await show('type Other = 1\n//   ^? ');
  expect(drawn()).toEqual(['2 …?']);
  await show('let a;');
  expect(drawn()).toEqual([]);
});

test('a slow checker skips to the newest text, and its late answer is not shown', async () => {
  const { show, answer, drawn, requests } = setUp();
  for (const name of ['a', 'b', 'c']) await show(`let ${name}\n//  ^?`);
  await answer(2, 'a');
  expect(drawn()).toEqual(['2 …?']);
  expect(requests.map(({ snippet }) => snippet.text[4])).toEqual(['a', 'c']);
});

test('new options ask again, and so does a retry after a failure', async () => {
  const { show, answer, drawn, requests, queries } = setUp();
  await show('let a\n//  ^?');
  await answer(2, 'a');
  await show('let a\n//  ^?', { options: { ...DEFAULT_OPTIONS, strict: false } });
  requests[1].reject(new Error('No checker.'));
  await vi.advanceTimersByTimeAsync(0);
  expect(drawn()).toEqual(['2 No checker.']);
  queries.retry();
  await vi.advanceTimersByTimeAsync(0);
  await answer(2, 'any');
  expect(drawn()).toEqual(['2 any']);
});
