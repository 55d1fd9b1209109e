const readers: (() => number)[] = [];
let i: number;
for (i = 0; i < 3; i++) {
  readers.push(() => i);
}
console.log(readers[0](), readers[1](), readers[2]());
