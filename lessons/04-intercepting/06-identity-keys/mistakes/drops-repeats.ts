// Fails with: `book.get(form, 'email')` should be
export class ErrorBook {
  readonly #errors = new WeakMap<object, Map<PropertyKey, string[]>>();

  add<Form extends object>(
    form: Form,
    field: keyof Form,
    message: string,
  ): void {
    const fields =
      this.#errors.get(form) ?? new Map<PropertyKey, string[]>();
    fields.set(field, [...new Set([...this.get(form, field), message])]);
    this.#errors.set(form, fields);
  }

  get<Form extends object>(
    form: Form,
    field: keyof Form,
  ): readonly string[] {
    return this.#errors.get(form)?.get(field) ?? [];
  }
}
