import { expect, test } from 'vitest';
import { embedCode, toMarkdown } from './exports.ts';

test('the fence is longer than any run of backticks', () => {
  expect(toMarkdown('a\n', 'python')).toBe('```python\na\n```\n');
  expect(toMarkdown('// ````', 'ts')).toBe('`````ts\n// ````\n`````\n');
});

test('a bracket or space in the address does not end the Markdown link', () => {
  expect(toMarkdown('a', 'ts', 'https://a.test/b) c/')).toContain('](https://a.test/b\\)%20c/)');
});

test('the embed address cannot leave its attribute', () => {
  expect(embedCode('https://a.test/?a&b"><i>')).toContain(
    'src="https://a.test/?a&#38;b&#34;&#62;&#60;i&#62;" title=',
  );
});
