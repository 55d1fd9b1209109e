const shared: (() => string)[] = [];
for (var old of 'abc') shared.push((letter = old) => letter);

const separate: (() => string)[] = [];
for (const letter of 'abc') separate.push(() => letter);

console.log(shared.map((read) => read()));
console.log(separate.map((read) => read()));
