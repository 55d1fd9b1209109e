// Fails with: swallows the union
export type Constants<C> = Extract<C[keyof C], string>;
