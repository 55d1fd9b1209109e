class Size {
  [Symbol.toPrimitive](hint: string): string {
    console.log('hint:', hint);
    return 'XL';
  }
}

// The type `unknown` lets us write comparisons that would be refused.
const size: unknown = new Size();
console.log(String(size));
console.log(size == 'XL');
console.log('size ' + size);
console.log(size == new Size());
