// Fails with: `book.get(form, 'email')` should be
export class ErrorBook {
  #errors = new Map<unknown, string[]>();

  add<Form extends object>(
    form: Form,
    field: keyof Form,
    message: string,
  ): void {
    this.#errors.set([form, field], [...this.get(form, field), message]);
  }

  get<Form extends object>(
    form: Form,
    field: keyof Form,
  ): readonly string[] {
    return this.#errors.get([form, field]) ?? [];
  }
}
