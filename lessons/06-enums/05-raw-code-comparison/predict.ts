const iban: unknown = { [Symbol.toPrimitive]: () => '001' };
const codes: unknown[] = ['000', '001'];

console.log(iban == '001', iban === '001', codes.includes(iban));
