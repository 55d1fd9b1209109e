export class ErrorBook {
  // Weak, so that a discarded form takes its errors with it.
  readonly #errors = new WeakMap<object, Map<PropertyKey, string[]>>();

  add<Form extends object>(
    form: Form,
    field: keyof Form,
    message: string,
  ): void {
    const fields =
      this.#errors.get(form) ?? new Map<PropertyKey, string[]>();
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

const ada = { age: 1, children: 1 };
const twin = { age: 1, children: 1 };
const errors = new ErrorBook();
errors.add(ada, 'age', 'too young');
console.log('age', errors.get(ada, 'age'));
console.log('children', errors.get(ada, 'children'));
console.log("twin's age", errors.get(twin, 'age'));
