import { transform } from 'esbuild';
import { z } from 'zod';
import type { CheckSpec, TypeClaim } from '../shared/types.ts';

const text = z.string().trim().min(1, 'must not be empty');
const message = text.optional();
const NOT_A_STEP = "give the number of a step, from 1, or 'further'";
const step = z.union([z.int().min(1, NOT_A_STEP), z.literal('further')], NOT_A_STEP).optional();

const claimSchema = z.union(
  [
    z.strictObject({ expression: text, is: text, message }),
    z.strictObject({ accepts: text, message }),
    z.strictObject({ refuses: text, message }),
  ],
  'write { expression, is }, { accepts } or { refuses }, each with an optional message',
);

const behaviourSchema = z.strictObject({
  name: text,
  step,
  run: z.custom((run) => typeof run === 'function', 'write run(exports, expect) { … }'),
});

const typesSchema = z.strictObject({
  name: text,
  step,
  uses: z
    .array(z.string().regex(/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u, 'give the name of an export'))
    .min(1, 'list the exports that the claims mention'),
  setup: z.string().default(''),
  types: z.array(claimSchema).min(1, 'add at least one claim'),
});

/** Validates the default export of a `checks.ts`. The caller adds the file's name to errors. */
export async function toSpecs(checks: unknown): Promise<CheckSpec[]> {
  if (!Array.isArray(checks) || checks.length === 0) {
    throw new Error('no checks found. Write `export default defineChecks([…])` with at least one.');
  }
  const specs: CheckSpec[] = [];
  for (const [index, check] of checks.entries()) {
    const spec = await toSpec(check, `check ${index + 1}`);
    if (specs.some(({ name }) => name === spec.name)) {
      throw new Error(`two checks are named "${spec.name}". Rename one.`);
    }
    specs.push(spec);
  }
  const stepless = specs.find((spec) => spec.step === undefined);
  if (stepless && specs.some((spec) => spec.step !== undefined)) {
    throw new Error(`the check "${stepless.name}" has no \`step\`, but others have. Give it one.`);
  }
  return specs;
}

async function toSpec(check: unknown, place: string): Promise<CheckSpec> {
  if (typeof check !== 'object' || check === null || 'run' in check === 'types' in check) {
    throw new Error(`${place} needs either \`run\` or \`types\`, and not both.`);
  }
  if ('run' in check) {
    const { name, step } = parse(behaviourSchema, check, place);
    return { kind: 'behaviour', name, step };
  }
  const { name, step, uses, setup, types } = parse(typesSchema, check, place);
  if (!(await parses(setup))) throw new Error(`${place}: mend the syntax of \`setup\`.`);
  const claims = await Promise.all(types.map((claim) => normalise(claim, place)));
  return { kind: 'types', name, step, uses: [...new Set(uses)], setup, claims };
}

function parse<T>(schema: z.ZodType<T>, check: object, place: string): T {
  const parsed = schema.safeParse(check);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map((issue) =>
    issue.path.length > 0 ? `${issue.path.join('.')}: ${issue.message}` : issue.message,
  );
  throw new Error(`${place}: ${faults.join('; ')}.`);
}

async function normalise(claim: TypeClaim, place: string): Promise<TypeClaim> {
  if ('accepts' in claim) return { ...claim, accepts: await punctuate(claim.accepts, place) };
  if ('refuses' in claim) return { ...claim, refuses: await punctuate(claim.refuses, place) };
  if (!(await parses(`(${claim.expression}\n)`))) {
    throw new Error(`${place}: \`${claim.expression}\` is not an expression. Mend its syntax.`);
  }
  if (!(await parses(`type T = ${claim.is}`))) {
    throw new Error(`${place}: \`${claim.is}\` is not a type. Mend its syntax.`);
  }
  return claim;
}

/** The page has no parser, so statements reach it with a final `;` and expressions without. */
async function punctuate(source: string, place: string): Promise<string> {
  const bare = source.replace(/[;\s]+$/, '');
  if (await parses(`(${bare}\n)`)) return bare;
  if (await parses(`async () => {${bare}\n}`)) return `${bare};`;
  throw new Error(`${place}: \`${source}\` does not parse. Mend its syntax.`);
}

function parses(source: string): Promise<boolean> {
  return transform(source, { loader: 'ts', logLevel: 'silent' }).then(
    () => true,
    () => false,
  );
}
