import { z } from 'zod';

const SIZES = { SMALL: 'small', LARGE: 'large' } as const;
const schema = z.enum(SIZES);
type Size = z.infer<typeof schema>;

const size: Size = schema.parse('small');
console.log(size, schema.options);

// @ts-expect-error: 'foo' is not a Size
const wrong: Size = 'foo';
console.log(schema.safeParse(wrong).success);
