// Uses `private`, valueOf and toString, and a Map for parsing.
export const reports: string[] = [];

export class AccountType {
  static readonly BBAN = new AccountType('000');
  static readonly IBAN = new AccountType('001');
  static readonly UBAN = new AccountType('002');
  static readonly LBAN = new AccountType('003');

  private constructor(private readonly code: string) {}

  valueOf(): string {
    reports.push(this.code);
    return this.code;
  }

  toString(): string {
    return this.code;
  }
}

const byCode = new Map<string, AccountType>(
  Object.values(AccountType).map((type) => [String(type), type]),
);

export function parseAccountType(code: string): AccountType | undefined {
  return byCode.get(code);
}

export function isDomestic(type: AccountType): boolean {
  return type === AccountType.BBAN || type === AccountType.LBAN;
}
