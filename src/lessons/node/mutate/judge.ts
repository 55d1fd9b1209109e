import { readFileSync } from 'node:fs';
import { transform } from 'esbuild';
import { failureFor } from '../../../checks/shared/failure.ts';
import { runTypeCheck } from '../../../checks/shared/type-checks.ts';
import type { BuiltChecks } from '../../../checks/shared/types.ts';
import { compile } from '../../../compiler/shared/compile.ts';
import { DEFAULT_OPTIONS } from '../../../snippet/snippet.ts';
import type { TypeService } from '../../../typecheck/shared/types.ts';
import { runBehaviourChecks } from '../../../typescript/node/run.ts';
import { DEADLINE_MS, threadScript } from '../../../typescript/node/thread.ts';
import { cached, digest, versionOf } from '../build/cache.ts';
import { LessonError } from '../build/errors.ts';

export type Verdict = 'killed' | 'survived' | 'uncompiled';

const BLOCKED = failureFor({ type: 'blocked' });
const CRASHED = failureFor({ type: 'crashed' });
/** From the message of an `async` check that ran out of time. */
const WAITED = 'waited for a result that never came';

/** A mutant loops once it has used this many times the processor time of the unmutated program. */
const LOOP_FACTOR = 8;
const MIN_LOOP_CPU_MS = 400;
const MAX_WAIT_MS = 120_000;

/** With the thread's script, these decide a verdict. */
const JUDGING_SOURCES = [
  './judge.ts',
  '../../../checks/shared/probe.ts',
  '../../../checks/shared/type-checks.ts',
  '../../../compiler/shared/compile.ts',
  '../../../compiler/shared/options.ts',
  '../../../compiler/shared/strip/erase.ts',
  '../../../compiler/shared/strip/strip.ts',
  '../../../compiler/shared/transpile.ts',
  '../../../compiler/shared/with-esbuild.ts',
  '../../../typecheck/shared/service.ts',
];

interface Trial {
  failure?: string;
  cpuMs: number;
}

/** Judges programs one at a time, because it measures the processor time of the whole process. */
export class Judge {
  readonly #checks: BuiltChecks;
  readonly #service: TypeService;
  #loopCpuMs = MIN_LOOP_CPU_MS;
  #key = '';

  constructor(service: TypeService, checks: BuiltChecks) {
    this.#service = service;
    this.#checks = checks;
  }

  /** Why the unmutated program fails, if it does. Call it first: it sets the measure of a loop. */
  async calibrate(program: string): Promise<string | undefined> {
    this.#key = digest([
      process.version,
      versionOf('typescript'),
      versionOf('esbuild'),
      await threadScript('plain'),
      ...JUDGING_SOURCES.map((file) => readFileSync(new URL(file, import.meta.url), 'utf8')),
      JSON.stringify(this.#checks),
    ]);
    const compiled = await compile(transform, program, DEFAULT_OPTIONS);
    if (!compiled.ok) return compiled.errors[0]?.message ?? 'It does not compile.';
    const { failure, cpuMs } = await this.#run(compiled.code, DEADLINE_MS);
    this.#loopCpuMs = Math.max(MIN_LOOP_CPU_MS, cpuMs * LOOP_FACTOR);
    if (failure !== undefined) return failure;
    const key = ['unmutated', this.#key, program];
    return (await cached(key, async () => ({ failure: await this.#typeFailure(program) }))).failure;
  }

  judge(text: string): Promise<Verdict> {
    return cached<Verdict>(['mutant', this.#key, text.trimEnd()], async () => {
      const compiled = await compile(transform, text, DEFAULT_OPTIONS);
      if (!compiled.ok) return 'uncompiled';
      if (await this.#failsBehaviour(compiled.code)) return 'killed';
      return (await this.#typeFailure(text)) === undefined ? 'survived' : 'killed';
    });
  }

  /** The clock only says when to look: a run that a busy machine starved is given longer. */
  async #failsBehaviour(code: string): Promise<boolean> {
    let deadlineMs = this.#loopCpuMs * 1.5;
    let doubts = 0;
    while (deadlineMs <= MAX_WAIT_MS) {
      const { failure, cpuMs } = await this.#run(code, deadlineMs);
      if (failure === undefined) return false;
      if (failure === BLOCKED) {
        if (cpuMs >= this.#loopCpuMs) return true;
        deadlineMs *= 3;
      } else {
        const mayBeTheMachine = failure === CRASHED || failure.includes(WAITED);
        if (!mayBeTheMachine || ++doubts === 3) return true;
      }
    }
    throw new LessonError(
      'A mutant neither finished nor used the processor. Run this again on a less busy machine.',
    );
  }

  async #run(code: string, deadlineMs: number): Promise<Trial> {
    const before = process.cpuUsage();
    const outcomes = await runBehaviourChecks(code, this.#checks, deadlineMs, 'first failure');
    const { user, system } = process.cpuUsage(before);
    const [failure] = outcomes.flatMap((each) => (each?.result === 'fail' ? each.message : []));
    return { failure, cpuMs: (user + system) / 1000 };
  }

  async #typeFailure(text: string): Promise<string | undefined> {
    for (const spec of this.#checks.specs) {
      if (spec.kind !== 'types') continue;
      const outcome = await runTypeCheck(this.#service, { text, options: DEFAULT_OPTIONS }, spec);
      if (outcome.result === 'fail') return outcome.message;
    }
    return undefined;
  }
}
