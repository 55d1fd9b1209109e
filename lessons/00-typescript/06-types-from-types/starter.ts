type Contact = { email: string; phone: string };

// Step 1: keep the keys of T, and make each one a boolean.
export type Flags<T> = T;

// Step 2: do the same, and rename each key.
export type HasFlags<T> = T;

export function filledIn(contact: Contact): HasFlags<Contact> {
  // Step 3: the type makes nothing, so build the object here.
  return {} as HasFlags<Contact>;
}

console.log(filledIn({ email: 'ada@example.com', phone: '' }));
