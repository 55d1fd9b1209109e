// It searches an array, and reads the size with ?. before it tests it.
export type Size = 'small' | 'large';

export function isSize(value: unknown): value is Size {
  return ['small', 'large'].includes(value as string);
}

export function readSize(order: unknown): Size {
  const size = (order as { size?: unknown } | null)?.size;
  if (isSize(size)) return size;
  throw new TypeError('The order has no valid size');
}
