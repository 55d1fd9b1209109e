import { fingerprint } from '../../text/fingerprint.ts';
import type { BuiltChecks } from './types.ts';

/** The name follows the code, so a page never gets the lines of another build's checks. */
export function excerptsFileOf({ code }: BuiltChecks): string {
  return `check-lines-${fingerprint(code)}.json`;
}

export function placeOfClaim(checkName: string, index: number): string {
  return `${checkName} #${index}`;
}
