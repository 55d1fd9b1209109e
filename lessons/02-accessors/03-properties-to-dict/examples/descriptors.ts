const card = {
  note: undefined,
  get label(): string {
    return 'Visa';
  },
  set pin(digits: string) {},
};

const descriptors = Object.getOwnPropertyDescriptors(card);
for (const [name, descriptor] of Object.entries(descriptors)) {
  console.log(name, {
    field: 'value' in descriptor,
    getter: descriptor.get !== undefined,
    enumerable: descriptor.enumerable,
  });
}
console.log({ ...card });
