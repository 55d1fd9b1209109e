import { retryingImport } from '../loading/retrying-import.ts';
import { commentedOptions } from '../snippet/option-comments.ts';
import { isOn, type OptionName } from '../snippet/option-values.ts';
import type { Snippet } from '../snippet/snippet.ts';
import type { Problem } from '../typecheck/shared/types.ts';
import { remarkOnComments } from './comment-remarks.ts';
import { hasDecoratorSign, looksUntyped } from './signs.ts';

/** What is known of the code in the editor. */
export interface Evidence {
  inForce: Snippet;
  fixed: boolean;
  problems: Problem[];
  /** The error that ended or prevented the run. */
  failure?: string;
  /** Asks the type checker, to see what another option would make of the code. */
  check(snippet: Snippet): Promise<Problem[]>;
}

export interface Hint {
  message: string;
  offer?: { label: string; option: OptionName; done: string };
}

/** A decorator is in the wrong place, or cannot take its arguments, or returns the wrong thing. */
const DECORATOR_ERRORS = new Set([1206, 1238, 1239, 1240, 1241, 1270, 1329]);

export const HINTS = {
  async comments({ inForce, fixed }: Evidence): Promise<Hint | undefined> {
    const message = remarkOnComments(inForce, fixed);
    return message ? { message } : undefined;
  },

  async decorators(evidence: Evidence): Promise<Hint | undefined> {
    const option = 'experimentalDecorators';
    if (!maySwitchOn(evidence, option) || !(await failsAsOldDecorator(evidence))) return undefined;
    return {
      message:
        'This code has a decorator in TypeScript’s older style, which is called with other arguments than a standard one.',
      offer: { label: `Switch ${option} on`, option, done: `${option} is now on.` },
    };
  },

  async language(evidence: Evidence): Promise<Hint | undefined> {
    const { problems } = evidence;
    if (!maySwitchOn(evidence, 'javascript') || !looksUntyped(problems)) return undefined;
    const left = await problemsWith(evidence, 'javascript');
    // The 8000s are for syntax that only TypeScript has.
    const typed = left.some(({ kind, code }) => kind === 'syntax' || Math.floor(code / 1000) === 8);
    if (typed || left.length >= problems.length) return undefined;
    return {
      message: 'This looks like JavaScript. Its type errors come from checking it as TypeScript.',
      offer: {
        label: 'Switch to JavaScript',
        option: 'javascript',
        done: 'The language is now JavaScript.',
      },
    };
  },
};

function maySwitchOn({ inForce, fixed }: Evidence, option: OptionName): boolean {
  return !fixed && !isOn(inForce.options, option) && !commentedOptions(inForce.text).has(option);
}

function problemsWith({ inForce, check }: Evidence, option: OptionName): Promise<Problem[]> {
  return check({ ...inForce, options: { ...inForce.options, [option]: true } });
}

async function failsAsOldDecorator(evidence: Evidence): Promise<boolean> {
  const { inForce, problems, failure } = evidence;
  if (!hasDecoratorSign(inForce.text)) return false;
  if (failure?.includes('when experimental decorators are enabled')) return true;
  const count = (all: Problem[]): number =>
    all.filter(({ code }) => DECORATOR_ERRORS.has(code)).length;
  const before = count(problems);
  if (before > 0 && count(await problemsWith(evidence, 'experimentalDecorators')) < before) {
    return true;
  }
  if (!failure?.startsWith('Uncaught')) return false;
  // A decorator without types fails only as it runs.
  const { usesOldDecorator } = await retryingImport(() => import('./old-decorators.ts'));
  return usesOldDecorator(inForce.text);
}
