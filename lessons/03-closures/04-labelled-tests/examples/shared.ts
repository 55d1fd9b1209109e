function check(): void {}

function* labelled(): Generator<{ label: string }> {
  for (const label of 'abc') yield Object.assign(check, { label });
}

console.log(Array.from(labelled(), (test) => test.label));
console.log([...labelled()].map((test) => test.label));
