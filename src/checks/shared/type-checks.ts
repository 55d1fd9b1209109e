import type { Snippet } from '../../snippet/snippet.ts';
import type { Problem, TypeService } from '../../typecheck/shared/types.ts';
import { placeOfClaim } from './excerpts.ts';
import { code, missingExport } from './messages.ts';
import { derivedNames, part, sourceOf, writeProbe, type TypeSpec } from './probe.ts';
import type { CheckOutcome, TypeClaim } from './types.ts';

/** What TypeScript said about each part of the probe. */
interface Answers {
  problemsIn(part: string): Problem[];
  types: Record<string, string>;
}

/** TypeScript's ways of saying that a module has no such export, or is no module. */
const NOT_EXPORTED = [2305, 2306, 2459, 2460, 2614, 2724];
/** Errors that refuse nothing: an unknown name, or a side effect of `any`. */
const NOT_A_REFUSAL = [2304, 2552, 2347, 7006, 7019, 7031];

export async function runTypeCheck(
  service: TypeService,
  snippet: Snippet,
  spec: TypeSpec,
): Promise<CheckOutcome> {
  const probe = writeProbe(spec);
  const { problems, types } = await service.probe(snippet, probe.text);
  const problemsIn = (name: string): Problem[] =>
    problems.filter(({ range }) => probe.parts[range.start.line - 1] === name);
  const answers = { problemsIn, types };
  return (
    failWith(judgeGround(spec, answers)) ??
    judgeClaims(spec, answers) ??
    failWith(findAny(derivedNames(spec), answers)) ?? { result: 'pass' }
  );
}

function failWith(message: string | undefined): CheckOutcome | undefined {
  return message === undefined ? undefined : { result: 'fail', message };
}

/** What must hold before any claim means something. */
function judgeGround(spec: TypeSpec, answers: Answers): string | undefined {
  const missing = spec.uses.find((name) =>
    answers.problemsIn(part.import(name)).some((problem) => NOT_EXPORTED.includes(problem.code)),
  );
  if (missing !== undefined) return missingExport(missing);
  return findAny(spec.uses, answers) ?? judgeSetup(spec.setup, answers);
}

function findAny(names: string[], { problemsIn, types }: Answers): string | undefined {
  const isAny = (alias: string): boolean =>
    types[alias] === 'any' && problemsIn(alias).length === 0;
  const name = names.find((each) => isAny(part.valueOf(each)) || isAny(part.typeOf(each)));
  return name === undefined ? undefined : hasTypeAny(name);
}

function judgeSetup(setup: string, { problemsIn }: Answers): string | undefined {
  const [problem] = problemsIn(part.setup);
  return problem && shouldCompile(setup, problem);
}

function judgeClaims({ name, claims }: TypeSpec, answers: Answers): CheckOutcome | undefined {
  for (const [index, claim] of claims.entries()) {
    const failure = judgeClaim(claim, index, answers);
    if (failure === undefined) continue;
    const message = claim.message ? `${failure} ${claim.message}` : failure;
    return { result: 'fail', message, place: { id: placeOfClaim(name, index), values: [] } };
  }
  return undefined;
}

function judgeClaim(claim: TypeClaim, index: number, answers: Answers): string | undefined {
  const source = sourceOf(claim);
  const problems = answers.problemsIn(part.claim(index));
  const actual = answers.types[part.claim(index)];
  if ('refuses' in claim) {
    const isRefusal = (problem: Problem): boolean =>
      problem.kind === 'type' && !NOT_A_REFUSAL.includes(problem.code);
    if (problems.some(isRefusal)) return undefined;
    const came = problems[0] ? `only says: ${firstLine(problems[0])}` : 'accepts it.';
    return `${quote(source)} should be a type error, but TypeScript ${came}`;
  }
  const [problem] = [...problems, ...answers.problemsIn(part.verdict(index))];
  if (problem) return shouldCompile(source, problem);
  if ('accepts' in claim) return actual === 'any' ? hasTypeAny(source) : undefined;
  if (answers.types[part.verdict(index)] === 'true') return undefined;
  return `${quote(source)} should have the type ${quote(claim.is)}, but has ${quote(actual ?? 'unknown')}.`;
}

function shouldCompile(source: string, problem: Problem): string {
  return `${quote(source)} should compile, but TypeScript says: ${firstLine(problem)}`;
}

function hasTypeAny(source: string): string {
  return `${quote(source)} has the type \`any\`, which turns checking off. Give it a real type.`;
}

function firstLine({ message }: Problem): string {
  return message.split('\n', 1).join('');
}

function quote(source: string): string {
  return code(
    source
      .replace(/\s*\n\s*/g, ' ')
      .trim()
      .replace(/;$/, ''),
  );
}
