// Fails with: account === '002'
export type AccountType = string & { readonly brand: 'AccountType' };
export const AccountType = {
  BBAN: '000' as AccountType,
  IBAN: '001' as AccountType,
  UBAN: '002' as AccountType,
  LBAN: '003' as AccountType,
};
