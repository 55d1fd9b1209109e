type Branded = string & { readonly brand: 'Currency' };
const branded = 'EUR' as Branded;

// @ts-expect-error: the brand stops this assignment.
const raw: Branded = 'EUR';
console.log(branded === 'EUR'); // But it allows this comparison.

class Opaque {
  readonly #code: string;

  constructor(code: string) {
    this.#code = code;
  }
}
const opaque = new Opaque('EUR');

// @ts-expect-error: an Opaque can never be a string.
console.log(opaque === 'EUR');
// @ts-expect-error: this object lacks the private field.
const forged: Opaque = {};
