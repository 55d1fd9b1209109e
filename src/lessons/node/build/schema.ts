import { z } from 'zod';
import { suggest } from './errors.ts';

/** An object that refuses unknown keys, and says which key was probably meant. */
export function strict<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  const unknownKey = (key: string): string =>
    `has the unknown key "${key}". ${suggest(key, Object.keys(shape))}`;
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? issue.keys.map(unknownKey).join(' It ') : undefined,
  });
}

function between<Item extends z.ZodType>(
  least: number,
  most: number,
  item: Item,
): z.ZodArray<Item> {
  const message = `must have ${least} to ${most} items.`;
  return z.array(item).min(least, message).max(most, message);
}

export const text = z.string().trim().min(1, 'is empty. Fill it in.');

const choice = strict({
  // A YAML block ends with a line end, which output never does.
  output: z.string().transform((output) => output.replace(/\n+$/, '')),
  reason: text,
  correct: z.boolean().default(false),
});

const choices = between(2, 4, choice)
  .refine(
    (all) => all.filter((each) => each.correct).length === 1,
    'must have exactly one choice with "correct: true".',
  )
  .refine(
    (all) => new Set(all.map((each) => each.output)).size === all.length,
    'has two choices with the same output. Change one.',
  );

export const frontMatterSchema = strict({
  title: text,
  summary: text,
  question: text,
  phrasebook: z
    .array(strict({ python: text, typescript: text, note: text }))
    .min(1, 'must have at least one row.'),
  prediction: strict({ ask: text, choices }),
  hints: between(2, 3, text),
  raises: z.record(z.string(), text).default({}),
});

export const chapterSchema = strict({ title: text, summary: text });

export const articleSchema = strict({ title: text, summary: text });

export type FrontMatter = z.output<typeof frontMatterSchema>;
