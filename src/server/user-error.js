/** A failure whose message says all the user needs, so it is shown without a stack. */
export class UserError extends Error {}
