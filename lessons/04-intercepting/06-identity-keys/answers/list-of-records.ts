// Keeps one list of records, and compares their forms with `===`.
export class ErrorBook {
  #records: { form: object; field: PropertyKey; message: string }[] = [];

  add<Form extends object>(
    form: Form,
    field: keyof Form,
    message: string,
  ): void {
    this.#records.push({ form, field, message });
  }

  get<Form extends object>(
    form: Form,
    field: keyof Form,
  ): readonly string[] {
    return this.#records
      .filter((record) => record.form === form && record.field === field)
      .map((record) => record.message);
  }
}
