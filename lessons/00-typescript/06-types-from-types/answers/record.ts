// It builds both types with Record, and tests the lengths of the strings.
type Contact = { email: string; phone: string };

export type Flags<T> = Record<keyof T, boolean>;

export type HasFlags<T> = Record<
  `has${Capitalize<keyof T & string>}`,
  boolean
>;

export function filledIn(contact: Contact): HasFlags<Contact> {
  return {
    hasEmail: contact.email.length > 0,
    hasPhone: contact.phone.length > 0,
  };
}
