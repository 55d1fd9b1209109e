function keyFor(form: object, field: string): string {
  return `${String(form)} ${Reflect.get(form, field)}`;
}

export class ErrorBook {
  readonly #errors: Record<string, string[]> = {};

  add(form: object, field: string, message: string): void {
    (this.#errors[keyFor(form, field)] ??= []).push(message);
  }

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
