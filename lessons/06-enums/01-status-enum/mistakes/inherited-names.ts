// Fails with: `parseStatus('constructor')` should be
const codes: Record<string, number> = {
  new: 0,
  active: 1,
  inactive: 2,
  reported: 3,
  deleted: 4,
};

export function parseStatus(text: string): number | undefined {
  return codes[text.toLowerCase()];
}
