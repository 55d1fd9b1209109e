// Fails with: const state: Constants<typeof Door> = 'ajar'
export type Constants<C> = Extract<C[keyof C], string>;
