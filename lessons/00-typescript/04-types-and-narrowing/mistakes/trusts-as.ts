// Fails with: `readSize({"size":"huge"})` should throw
export type Size = 'small' | 'large';

export function isSize(value: unknown): value is Size {
  return value === 'small' || value === 'large';
}

export function readSize(order: unknown): Size {
  if (typeof order === 'object' && order !== null) {
    if ('size' in order) return order.size as Size;
  }
  throw new TypeError('The order has no valid size');
}
