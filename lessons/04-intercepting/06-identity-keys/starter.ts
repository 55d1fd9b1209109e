function keyFor(form: object, field: string): string {
  // Step 1: key by the form itself, instead of by `String(form)`.
  // Step 2: key by the field's name, instead of by its value.
  return `${String(form)} ${Reflect.get(form, field)}`;
}

export class ErrorBook {
  // Step 1: replace this object with one map inside another.
  readonly #errors: Record<string, string[]> = {};

  // Step 3: accept only the names of the fields of `form`.
  add(form: object, field: string, message: string): void {
    (this.#errors[keyFor(form, field)] ??= []).push(message);
  }

  // Step 3: do the same here.
  get(form: object, field: string): readonly string[] {
    return this.#errors[keyFor(form, field)] ?? [];
  }
}

const ada = { age: 1, children: 1 };
const twin = { age: 1, children: 1 };
const errors = new ErrorBook();
errors.add(ada, 'age', 'too young');
console.log('age', errors.get(ada, 'age'));
console.log('children', errors.get(ada, 'children'));
console.log("twin's age", errors.get(twin, 'age'));
