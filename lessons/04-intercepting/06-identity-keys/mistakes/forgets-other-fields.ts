// Fails with: `book.get(box, 'width')` should be
export class ErrorBook {
  readonly #errors = new WeakMap<object, Map<PropertyKey, string[]>>();

  add<Form extends object>(
    form: Form,
    field: keyof Form,
    message: string,
  ): void {
    const fields = new Map<PropertyKey, string[]>();
    fields.set(field, [...this.get(form, field), message]);
    this.#errors.set(form, fields);
  }

  get<Form extends object>(
    form: Form,
    field: keyof Form,
  ): readonly string[] {
    return this.#errors.get(form)?.get(field) ?? [];
  }
}
