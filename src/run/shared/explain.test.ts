import { expect, test } from 'vitest';
import { explainUncaught } from './explain.ts';

test('a thrown value is placed at the one statement that can have thrown it', () => {
  const source = 'if (a) throw new Error("x");\nif (b) throw "one";\n  throw "two";';
  expect(explainUncaught("Uncaught 'two'", source)).toBe("Uncaught 'two'\n    at main.ts:3:3");
});

test('no place is guessed when several could be right', () => {
  expect(explainUncaught('Uncaught 7', 'throw a;\nthrow b;')).toBe('Uncaught 7');
});
