import { inspect } from 'node-inspect-extracted';

export function formatValue(
  value: unknown,
  options?: { depth?: number; singleLine?: boolean },
): string {
  const depth = options?.depth ?? 2;
  return inspect(value, options?.singleLine ? { depth, breakLength: Infinity } : { depth });
}

export function formatThrown(value: unknown): string {
  return inspect(value);
}
