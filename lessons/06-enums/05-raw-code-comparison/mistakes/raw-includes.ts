// Fails with: `isDomestic(AccountType.BBAN)` should be
export const reports: string[] = [];

const make = (code: string): object => ({
  [Symbol.toPrimitive]: () => code,
});
export const AccountType = {
  BBAN: make('000'),
  IBAN: make('001'),
  UBAN: make('002'),
  LBAN: make('003'),
};

export function isDomestic(type: unknown): boolean {
  return ['000', '003'].includes(type as string);
}
