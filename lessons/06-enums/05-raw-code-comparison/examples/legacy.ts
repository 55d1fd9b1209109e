function oldCode(x: any): void {
  let name = 'unknown';
  switch (x) {
    case '001':
      name = 'IBAN';
      break; // Without this, it would run on into any later case.
  }
  const listed = ['001', '002'].includes(x);
  console.log(x == '001', x === '001', listed, name, JSON.stringify(x));
}

class Wrapper {
  readonly #code = '001';

  [Symbol.toPrimitive](): string {
    return this.#code;
  }
}

oldCode('001');
oldCode(new Wrapper());
oldCode(String(new Wrapper()));
