const form = { age: 1, children: 1 };
type Field = keyof typeof form;

const current: Field = 'children';
// @ts-expect-error: the form no longer has this field.
const stale: Field = 'kids';
