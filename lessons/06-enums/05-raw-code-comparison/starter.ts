export const reports: string[] = [];

export type AccountType = string & { readonly brand: 'AccountType' };
export const AccountType = {
  BBAN: '000' as AccountType,
  IBAN: '001' as AccountType,
  UBAN: '002' as AccountType,
  LBAN: '003' as AccountType,
};

export function parseAccountType(code: string): AccountType | undefined {
  return Object.values(AccountType).find((type) => type === code);
}

export function isDomestic(type: AccountType): boolean {
  return ['000', '003'].includes(type);
}

// `unknown` stands in for a caller that the compiler never sees.
const legacy: unknown = parseAccountType('001');
console.log('is IBAN', legacy == '001');
console.log('domestic', isDomestic(AccountType.BBAN));
console.log('reports', reports);
