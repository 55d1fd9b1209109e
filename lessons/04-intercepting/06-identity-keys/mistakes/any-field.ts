// Fails with: book.add(user, 'width', 'too thin')
export class ErrorBook {
  readonly #errors = new WeakMap<object, Map<PropertyKey, string[]>>();

  add<Form extends object>(
    form: Form,
    field: PropertyKey,
    message: string,
  ): void {
    const fields =
      this.#errors.get(form) ?? new Map<PropertyKey, string[]>();
    fields.set(field, [...this.get(form, field), message]);
    this.#errors.set(form, fields);
  }

  get<Form extends object>(
    form: Form,
    field: PropertyKey,
  ): readonly string[] {
    return this.#errors.get(form)?.get(field) ?? [];
  }
}
