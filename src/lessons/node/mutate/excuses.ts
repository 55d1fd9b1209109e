/** A lesson's `mutants.yaml`: the mutants that no check should catch, each with its reason. */
import { existsSync } from 'node:fs';
import { z } from 'zod';
import { readText } from '../build/files.ts';
import { parseYaml } from '../build/front-matter.ts';
import { oneLine, type Change } from './mutants.ts';

const entrySchema = z.strictObject(
  {
    original: z.string().transform(oneLine),
    mutant: z.string().transform(oneLine),
    reason: z.string().trim().min(1, 'is empty. Say why no check should catch this mutant.'),
  },
  {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `has the unknown key "${issue.keys[0]}". Use original, mutant and reason, and put text that holds a comma in quotes.`
        : undefined,
  },
);

export function readExcuses(path: string): Change[] {
  if (!existsSync(path)) return [];
  const text = readText(path, 'a list of mutants');
  return parseYaml(path, text, z.array(entrySchema).nullable()) ?? [];
}

export function isSameChange(a: Change, b: Change): boolean {
  return a.original === b.original && a.mutant === b.mutant;
}

export function describeChange({ original, mutant }: Change): string {
  const quote = (text: string): string => `'${text.replaceAll("'", "''")}'`;
  return `original: ${quote(original)}, mutant: ${quote(mutant)}`;
}
