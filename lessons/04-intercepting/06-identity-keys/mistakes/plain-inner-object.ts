// Fails with: `book.get(car, 'constructor')` should be
export class ErrorBook {
  #errors = new WeakMap<object, Record<PropertyKey, string[]>>();

  add<Form extends object>(
    form: Form,
    field: keyof Form,
    message: string,
  ): void {
    this.#errors.set(form, {
      ...this.#errors.get(form),
      [field]: [...this.get(form, field), message],
    });
  }

  get<Form extends object>(
    form: Form,
    field: keyof Form,
  ): readonly string[] {
    return this.#errors.get(form)?.[field] ?? [];
  }
}
