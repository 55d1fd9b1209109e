class Exact {
  colour = 'red';
}

class Loose {
  [name: string]: unknown;
  colour = 'red';
}

const exact = new Exact();
// @ts-expect-error: did you mean 'colour'?
exact.color = 'blue';

const loose = new Loose();
loose.color = 'blue'; // The type checker accepts this.

console.log(exact, loose);
