class Size {
  static readonly SMALL = 'small';
  static lastUsed = 'small';
}
type Value = (typeof Size)[keyof typeof Size];

const size: Extract<Value, string> = 'foo'; // Accepted again.
