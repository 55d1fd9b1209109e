// Fails with: `new ErrorBook().get(form, 'email')` should be
export class ErrorBook {
  static readonly #errors = new WeakMap<
    object,
    Map<PropertyKey, string[]>
  >();

  add<Form extends object>(
    form: Form,
    field: keyof Form,
    message: string,
  ): void {
    const fields =
      ErrorBook.#errors.get(form) ?? new Map<PropertyKey, string[]>();
    fields.set(field, [...this.get(form, field), message]);
    ErrorBook.#errors.set(form, fields);
  }

  get<Form extends object>(
    form: Form,
    field: keyof Form,
  ): readonly string[] {
    return ErrorBook.#errors.get(form)?.get(field) ?? [];
  }
}
