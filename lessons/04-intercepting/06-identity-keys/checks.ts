import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: 'Messages come back oldest first',
    run({ ErrorBook }, expect) {
      const book = new ErrorBook();
      const form = Object.freeze({ email: '' });
      expect.equal("book.get(form, 'email')", book.get(form, 'email'), []);
      book.add(form, 'email', 'empty');
      book.add(form, 'email', 'no @');
      expect.equal("book.get(form, 'email')", book.get(form, 'email'), [
        'empty',
        'no @',
      ]);
      expect.equal(
        "otherBook.get(form, 'email')",
        new ErrorBook().get(form, 'email'),
        [],
      );
    },
  },
  {
    name: 'A message belongs to a field, not to its value',
    run({ ErrorBook }, expect) {
      const book = new ErrorBook();
      const box = { width: 0, height: 0 };
      book.add(box, 'width', 'too thin');
      if (book.get(box, 'height').includes('too thin')) {
        expect.fail(
          "Two fields that hold the same value share their errors. Key by the field's name.",
        );
      }
      box.width = 9;
      expect.equal("book.get(box, 'width')", book.get(box, 'width'), [
        'too thin',
      ]);
    },
  },
  {
    name: 'Forms that look alike stay apart',
    run({ ErrorBook }, expect) {
      const book = new ErrorBook();
      const first = { qty: 0 };
      const second = { qty: 0 };
      book.add(first, 'qty', 'none');
      if (book.get(second, 'qty').includes('none')) {
        expect.fail(
          'Two forms share their errors. A string made from a form loses its identity: key a `WeakMap` by the form itself.',
        );
      }
      book.add(second, 'qty', 'zero');
      expect.equal("book.get(first, 'qty')", book.get(first, 'qty'), [
        'none',
      ]);
      expect.equal("book.get(second, 'qty')", book.get(second, 'qty'), [
        'zero',
      ]);
    },
  },
  {
    name: 'A field may be called `constructor`',
    run({ ErrorBook }, expect) {
      const book = new ErrorBook();
      const car = { driver: '', constructor: 'Lotus' };
      book.add(car, 'driver', 'missing');
      if (typeof book.get(car, 'constructor') === 'function') {
        expect.fail(
          'You got the `constructor` that every plain object inherits. Keep the fields in a `Map`.',
        );
      }
      book.add(car, 'constructor', 'retired');
      expect.equal(
        "book.get(car, 'constructor')",
        book.get(car, 'constructor'),
        ['retired'],
      );
    },
  },
  {
    name: 'A field that the form lacks is a type error',
    uses: ['ErrorBook'],
    setup: `const book = new ErrorBook();
      interface User { email: string }
      const user: User = { email: '' };
      const box = { width: 0 };`,
    types: [
      { accepts: "book.add(user, 'email', 'empty')" },
      { accepts: "book.add(box, 'width', 'too thin')" },
      { accepts: "book.get(user, 'email')" },
      { refuses: "book.add(user, 'width', 'too thin')" },
      { refuses: "book.get(box, 'email')" },
    ],
  },
]);
