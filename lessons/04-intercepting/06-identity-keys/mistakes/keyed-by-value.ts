// Fails with: Two fields that hold the same value
export class ErrorBook {
  #errors = new Map<unknown, string[]>();

  add<T>(form: T, field: keyof T, message: string): void {
    this.#errors.set(form[field], [...this.get(form, field), message]);
  }

  get<T>(form: T, field: keyof T): string[] {
    return this.#errors.get(form[field]) ?? [];
  }
}
