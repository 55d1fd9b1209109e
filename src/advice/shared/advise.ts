import { readFault } from './fault.ts';
import { pythonCalls } from './habits/methods.ts';
import { pythonNames } from './habits/names.ts';
import { pythonSyntax } from './habits/syntax.ts';
import { absentNames } from './rules/absent-names.ts';
import { declaredNames } from './rules/declared-names.ts';
import { jsx } from './rules/jsx.ts';
import { pastedCharacters } from './rules/pasted-characters.ts';
import { pastedSession } from './rules/pasted-session.ts';
import type { Advice, Fault, Rule, Source } from './types.ts';

/** The first that answers wins, so a cause that explains more comes earlier. */
const RULES: Rule[] = [
  pastedSession,
  jsx,
  pastedCharacters,
  pythonSyntax,
  declaredNames,
  pythonNames,
  pythonCalls,
  absentNames,
];

export function firstAdvice<F extends Fault>(
  rules: ((fault: F) => Advice | undefined)[],
  fault: F,
): Advice | undefined {
  for (const rule of rules) {
    try {
      const advice = rule(fault);
      if (advice) return advice;
    } catch {
      // Text nested deeply enough overflows the stack. Its error must still be shown.
    }
  }
  return undefined;
}

export function advise(fault: Fault): Advice | undefined {
  return firstAdvice(RULES, fault);
}

/** Advice on an error as the output shows it. */
export function adviseOnReport(report: string, source: Source): Advice | undefined {
  return advise(readFault(report, source));
}
