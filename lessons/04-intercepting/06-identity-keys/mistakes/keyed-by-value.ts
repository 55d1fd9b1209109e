// Fails with: A message for `width` also came back for `height`
export class ErrorBook {
  readonly #errors = new WeakMap<object, Map<PropertyKey, string[]>>();

  add<Form extends object>(
    form: Form,
    field: keyof Form,
    message: string,
  ): void {
    const fields =
      this.#errors.get(form) ?? new Map<PropertyKey, string[]>();
    fields.set(String(form[field]), [...this.get(form, field), message]);
    this.#errors.set(form, fields);
  }

  get<Form extends object>(
    form: Form,
    field: keyof Form,
  ): readonly string[] {
    return this.#errors.get(form)?.get(String(form[field])) ?? [];
  }
}
