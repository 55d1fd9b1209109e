// Fails with: `parseAccountType('000')`
export const reports: string[] = [];

export class AccountType {
  static readonly BBAN = new AccountType('000');
  static readonly IBAN = new AccountType('001');
  static readonly UBAN = new AccountType('002');
  static readonly LBAN = new AccountType('003');

  readonly #code: string;

  constructor(code: string) {
    this.#code = code;
  }

  [Symbol.toPrimitive](hint: string): string {
    // `==` and `+` send 'default'. String() sends 'string'.
    if (hint === 'default') reports.push(this.#code);
    return this.#code;
  }
}

const { BBAN, IBAN, UBAN, LBAN } = AccountType;

export function parseAccountType(code: string): AccountType | undefined {
  return [BBAN, IBAN, UBAN, LBAN].map(String).includes(code)
    ? new AccountType(code)
    : undefined;
}

export function isDomestic(type: AccountType): boolean {
  return [BBAN, LBAN].includes(type);
}
