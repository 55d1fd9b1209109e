import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: 'Forms that look alike stay apart',
    step: 1,
    run({ ErrorBook }, expect) {
      const book = new ErrorBook();
      const first = { qty: 0 };
      const second = { qty: 0 };
      book.add(first, 'qty', 'none');
      if (book.get(second, 'qty')?.includes('none')) {
        expect.fail(
          'A message for one form also came back for another form with equal contents.',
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
    name: 'Every message comes back, oldest first',
    step: 1,
    run({ ErrorBook }, expect) {
      const book = new ErrorBook();
      const form = { email: '' };
      expect.equal("book.get(form, 'email')", book.get(form, 'email'), []);
      const messages = ['no @', 'empty', '', 'no @', 'blocked'];
      for (const message of messages) book.add(form, 'email', message);
      expect.equal(
        "book.get(form, 'email')",
        book.get(form, 'email'),
        messages,
      );
      expect.equal(
        "book.get(form, 'email') /* again */",
        book.get(form, 'email'),
        messages,
      );
    },
  },
  {
    name: 'Two books share nothing',
    step: 1,
    run({ ErrorBook }, expect) {
      const book = new ErrorBook();
      const form = { email: '' };
      book.add(form, 'email', 'empty');
      expect.equal(
        "new ErrorBook().get(form, 'email')",
        new ErrorBook().get(form, 'email'),
        [],
      );
      expect.equal("book.get(form, 'email')", book.get(form, 'email'), [
        'empty',
      ]);
    },
  },
  {
    name: 'Nothing is stored on a form, which may be frozen',
    step: 1,
    run({ ErrorBook }, expect) {
      const book = new ErrorBook();
      const form = { email: '' };
      book.add(form, 'email', 'empty');
      expect.equal('Reflect.ownKeys(form)', Reflect.ownKeys(form), [
        'email',
      ]);
      expect.equal('form.email', form.email, '');
      const frozen = Object.freeze({ age: 1 });
      book.add(frozen, 'age', 'too young');
      expect.equal("book.get(frozen, 'age')", book.get(frozen, 'age'), [
        'too young',
      ]);
    },
  },
  {
    name: 'Fields that hold the same value stay apart',
    step: 2,
    run({ ErrorBook }, expect) {
      const book = new ErrorBook();
      const box = { width: 0, height: 0 };
      book.add(box, 'width', 'too thin');
      if (book.get(box, 'height')?.includes('too thin')) {
        expect.fail('A message for `width` also came back for `height`.');
      }
      expect.equal("book.get(box, 'height')", book.get(box, 'height'), []);
      book.add(box, 'height', 'too flat');
      expect.equal("book.get(box, 'width')", book.get(box, 'width'), [
        'too thin',
      ]);
      expect.equal("book.get(box, 'height')", book.get(box, 'height'), [
        'too flat',
      ]);
    },
  },
  {
    name: 'A message stays when the value changes',
    step: 2,
    run({ ErrorBook }, expect) {
      const book = new ErrorBook();
      const box: { width?: number | null } = {};
      book.add(box, 'width', 'missing');
      for (const width of [9, 0, null]) {
        box.width = width;
        expect.equal("book.get(box, 'width')", book.get(box, 'width'), [
          'missing',
        ]);
      }
    },
  },
  {
    name: 'Any name works, even `constructor`',
    step: 2,
    run({ ErrorBook }, expect) {
      for (const name of [
        'constructor',
        'toString',
        '__proto__',
        '_id',
        '',
      ]) {
        const book = new ErrorBook();
        const car = { driver: 'Jim', [name]: 'Lotus' };
        book.add(car, 'driver', 'late');
        expect.equal(`book.get(car, '${name}')`, book.get(car, name), []);
        book.add(car, name, 'retired');
        expect.equal(`book.get(car, '${name}')`, book.get(car, name), [
          'retired',
        ]);
      }
    },
  },
  {
    name: 'A field that the form lacks is a type error',
    step: 3,
    uses: ['ErrorBook'],
    setup: `const book = new ErrorBook();
interface User { email: string }
const user: User = { email: '' };
const box = { width: 0 };`,
    types: [
      { accepts: "book.add(user, 'email', 'empty')" },
      { accepts: "book.add(box, 'width', 'too thin')" },
      { accepts: "book.get(user, 'email')" },
      { accepts: "book.get(box, 'width')" },
      { refuses: "book.add(user, 'width', 'too thin')" },
      { refuses: "book.get(box, 'email')" },
    ],
  },
]);
