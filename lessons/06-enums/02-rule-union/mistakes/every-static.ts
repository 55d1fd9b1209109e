// Fails with: The cache passed as a rule
export class TriggerRule {
  static readonly DUMMY = 'dummy';
  static cache = new Set<string>();
}

export function isRule(value: unknown): boolean {
  return Object.values(TriggerRule).includes(value);
}
