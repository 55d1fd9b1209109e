const seen = new Map<unknown, string>();
seen.set([1], 'a');
seen.set([1], 'b');
seen.set(1, 'c');
seen.set(1, 'd');
console.log(seen.size);
