type Contact = { email: string; phone: string };

export type Flags<T> = { [K in keyof T]: boolean };

export type HasFlags<T> = {
  [K in keyof T as `has${Capitalize<K & string>}`]: boolean;
};

export function filledIn(contact: Contact): HasFlags<Contact> {
  return { hasEmail: contact.email !== '', hasPhone: contact.phone !== '' };
}

console.log(filledIn({ email: 'ada@example.com', phone: '' }));
