class Size {
  static readonly SMALL = 'small';
  static parse(): void {}
}
type Key = keyof typeof Size;

const keys: Key[] = ['SMALL', 'parse', 'prototype'];
const size: (typeof Size)[Key] = 'foo'; // Accepted!
