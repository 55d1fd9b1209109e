type Size = Readonly<Record<'width' | 'height', number>>;
const size: Size = Object.freeze({ width: 4, height: 3 });

try {
  // @ts-expect-error: width is read-only
  size.width = 9;
} catch (error) {
  console.log(String(error));
}

console.log(Reflect.set(size, 'width', 9), size);
