// Fails with: A message for one form also came back for another
export class ErrorBook {
  #errors = new Map<string, string[]>();

  add<Form extends object>(
    form: Form,
    field: keyof Form,
    message: string,
  ): void {
    this.#errors.set(JSON.stringify([form, field]), [
      ...this.get(form, field),
      message,
    ]);
  }

  get<Form extends object>(
    form: Form,
    field: keyof Form,
  ): readonly string[] {
    return this.#errors.get(JSON.stringify([form, field])) ?? [];
  }
}
