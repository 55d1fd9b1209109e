import type { Evaluation, Job } from '../../sandbox/shared/protocol.ts';
import type { Instrumented, Tables } from './program.ts';

/** The job of an ordinary run, with instrumented code in place of the snippet's and the packages'. */
export function traceJob(
  { program, modules }: Instrumented,
  { script, packages }: Evaluation,
): Job {
  const { code, ...facts } = program;
  const tables: Tables = {
    program: facts,
    modules: modules.map((module) => ({ ...module, code: undefined })),
  };
  const traced = packages && {
    ...packages,
    modules: packages.modules.map((module, at) => ({ ...module, code: modules[at]!.code })),
  };
  return { type: 'trace', code, tables, script, packages: traced };
}
