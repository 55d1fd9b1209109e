class Printer {
  show<Form extends object>(form: Form, field: keyof Form): void {
    console.log(field, form[field]);
  }
}

const printer = new Printer();
printer.show({ email: 'ada@example.com' }, 'email');
printer.show({ children: 1 }, 'children');
// @ts-expect-error: `kids` was renamed to `children`.
printer.show({ children: 1 }, 'kids');
