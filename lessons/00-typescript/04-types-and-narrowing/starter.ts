// Step 1: allow only 'small' and 'large'.
export type Size = string;

export function isSize(value: unknown): value is Size {
  // Step 2: not every string is a size.
  return typeof value === 'string';
}

export function readSize(order: unknown): Size {
  // Step 3: "as" tests nothing, so test the order yourself.
  return (order as { size: Size }).size;
}

for (const size of ['small', 'huge']) {
  try {
    console.log(readSize({ size }));
  } catch (error) {
    console.log(`Refused ${size}:`, String(error));
  }
}
