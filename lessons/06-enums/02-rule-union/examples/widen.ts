class Size {
  static readonly SMALL = 'small'; // Its type is 'small'.
  static lastUsed = 'small'; // Its type is string.
}
type Value = (typeof Size)[keyof typeof Size];

const size: Extract<Value, string> = 'foo'; // Accepted again.
console.log(size);
