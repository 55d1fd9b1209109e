// Fails with: `isSize('small')` should be
export type Size = 'small' | 'large';

export function isSize(value: unknown): value is Size {
  return typeof value === 'string' && value in ['small', 'large'];
}

export function readSize(order: unknown): Size {
  if (typeof order === 'object' && order !== null) {
    if ('size' in order && isSize(order.size)) return order.size;
  }
  throw new TypeError('The order has no valid size');
}

for (const size of ['small', 'huge']) {
  try {
    console.log(readSize({ size }));
  } catch (error) {
    console.log(`Refused ${size}:`, String(error));
  }
}
