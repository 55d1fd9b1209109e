import { expect, it } from 'vitest';
import { prettify } from './prettify.ts';

it('formats as the lessons are formatted', async () => {
  expect(await prettify('const  f=<T>(a:T)=>"x"')).toBe("const f = <T>(a: T) => 'x';\n");
  expect(await prettify(`f(${'a'.repeat(36)}, ${'b'.repeat(36)})`)).toContain('f(\n');
});

it('says where code does not parse', async () => {
  await expect(prettify('\nlet a = ;')).rejects.toThrow(
    'Cannot format code that does not parse: Expression expected. (line 2, column 9)',
  );
});
