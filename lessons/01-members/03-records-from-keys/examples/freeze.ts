const size: { width: number } = Object.freeze({ width: 4 });

try {
  size.width = 9;
} catch (error) {
  console.log(String(error));
}
