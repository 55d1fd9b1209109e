// Fails with: `filledIn({ email: 'a@b', phone: '' })` should be
type Contact = { email: string; phone: string };

export type Flags<T> = { [K in keyof T]: boolean };

export type HasFlags<T> = {
  [K in keyof T as `has${Capitalize<K & string>}`]: boolean;
};

export function filledIn(contact: Contact): HasFlags<Contact> {
  return contact as unknown as HasFlags<Contact>;
}
