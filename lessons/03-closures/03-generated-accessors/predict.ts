const path: string[] = [];
const readers: (() => string)[] = [];
for (const key of ['a', 'b']) {
  path.push(key);
  const mine = path;
  readers.push(() => mine.join(''));
}
console.log(readers[0](), readers[1]());
