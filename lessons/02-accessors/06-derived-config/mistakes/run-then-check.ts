// Fails with: The text was run as code
export function parseSetting(text: string): number {
  const value: unknown = new Function(`return ${text}`)();
  if (typeof value !== 'number') throw new TypeError('Not a number');
  return value;
}
