// Fails with: loses its identity
export class ErrorBook {
  #errors: Record<string, string[]> = {};

  add(form: object, field: string, message: string): void {
    (this.#errors[JSON.stringify([form, field])] ??= []).push(message);
  }

  get(form: object, field: string): string[] {
    return this.#errors[JSON.stringify([form, field])] ?? [];
  }
}
