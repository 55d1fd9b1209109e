import { z } from 'zod';

const text = z.string();
console.log(Object.hasOwn(text, 'optional'));

const optional = text.optional;
console.log(Object.hasOwn(text, 'optional'));
console.log(text.optional === optional);

const maybeText = optional();
console.log(maybeText.parse('hello'), maybeText.parse(undefined));
