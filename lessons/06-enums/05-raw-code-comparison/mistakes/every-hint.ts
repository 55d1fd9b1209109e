// Fails with: Converting to text was reported
export const reports: string[] = [];

const make = (code: string): object => ({
  [Symbol.toPrimitive](): string {
    reports.push(code);
    return code;
  },
});
export const AccountType = {
  BBAN: make('000'),
  IBAN: make('001'),
  UBAN: make('002'),
  LBAN: make('003'),
};
