class Size {
  static readonly SMALL = 'small';
  static parse(): void {}
}
type Key = keyof typeof Size;
type Value = (typeof Size)[Key];

const keys: Key[] = ['SMALL', 'parse', 'prototype'];
const size: Value = 'foo'; // The checker accepts this!
console.log(keys, size);
