// Keys the outer map by the field, and the inner one by the form.
export class ErrorBook {
  #errors = new Map<PropertyKey, Map<object, string[]>>();

  add<Form extends object>(
    form: Form,
    field: keyof Form,
    message: string,
  ): void {
    const forms = this.#errors.get(field) ?? new Map<object, string[]>();
    this.#errors.set(
      field,
      forms.set(form, [...this.get(form, field), message]),
    );
  }

  get<Form extends object>(
    form: Form,
    field: keyof Form,
  ): readonly string[] {
    return this.#errors.get(field)?.get(form) ?? [];
  }
}
