type Size = { width: number; height: number };

function loadSize(): Readonly<Size> {
  return Object.freeze({ width: 50, height: 20 });
}

const size = loadSize();
try {
  // @ts-expect-error: `width` is read-only.
  size.width = 80;
} catch (error) {
  console.log(String(error));
}
console.log({ ...size, width: 80 });
