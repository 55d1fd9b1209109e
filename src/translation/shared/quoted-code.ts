import type { CodeSpan } from './code-spans.ts';

/** TypeScript's messages put code in single quotes, and ours in backticks. */
export function quotedCode(message: string): CodeSpan[] {
  return [...message.matchAll(/`[^`]+`|(?<!\w)'.*?'(?![\w'])/g)].map(({ 0: code, index }) => [
    index,
    index + code.length,
  ]);
}
