export const reports: string[] = [];

export class AccountType {
  static readonly BBAN = new AccountType('000');
  static readonly IBAN = new AccountType('001');
  static readonly UBAN = new AccountType('002');
  static readonly LBAN = new AccountType('003');

  // Step 1: make the code private.
  readonly code: string;

  constructor(code: string) {
    this.code = code;
  }

  // Step 2: add the method that `==` and String() call.

  // Going further: add the method that JSON.stringify calls.
}

export function parseAccountType(code: string): AccountType | undefined {
  // Step 3: find one of the four constants, and do not make a new object.
  return new AccountType(code);
}

export function isDomestic(type: AccountType): boolean {
  // Step 4: an object is never found among these raw codes.
  const domestic: unknown[] = ['000', '003'];
  return domestic.includes(type);
}

// `unknown` stands in for old code that the checker never sees.
const legacy: unknown = parseAccountType('001');
console.log('is IBAN', legacy == '001');
console.log('domestic', isDomestic(AccountType.BBAN));
console.log('reports', reports);
