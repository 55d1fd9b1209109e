function save(): void {}

function* buttons(labels: Iterable<string>): Generator<{ label: string }> {
  for (const label of labels) {
    yield Object.assign(save, { label });
  }
}

for (const button of buttons('abc')) console.log(button.label);

const collected = Array.from(buttons('abc'));
console.log(collected.map((button) => button.label));
