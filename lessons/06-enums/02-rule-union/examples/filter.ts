class Size {
  static readonly SMALL = 'small';
  static readonly LARGE = 'large';
  static readonly COUNT = 2;
  static lastUsed = 'small';
}
// 'SMALL' | 'LARGE' | 'COUNT'
type Name = Extract<keyof typeof Size, Uppercase<string>>;
// 'small' | 'large'
type Choice = Extract<(typeof Size)[Name], string>;

const good: Choice = 'large';
// @ts-expect-error: 'foo' is refused at last.
const bad: Choice = 'foo';
console.log(good);
