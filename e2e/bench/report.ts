export interface Target {
  name: string;
  measured: string;
  /** Undefined when the peer it needs was skipped. */
  met?: boolean;
}

export interface Result {
  sections: string[];
  targets: Target[];
}

/** Interpolates between the two nearest samples. */
export function percentile(samples: number[], share: number): number {
  if (samples.length === 0) throw new Error('There are no samples.');
  const sorted = samples.toSorted((a, b) => a - b);
  const rank = (sorted.length - 1) * share;
  const below = sorted[Math.floor(rank)];
  return below + (sorted[Math.ceil(rank)] - below) * (rank % 1);
}

export const median = (samples: number[]) => percentile(samples, 0.5);
export const whole = (value: number) => Math.round(value).toLocaleString('en-GB');

/** A target on the ratio of two times. */
export function ratioTarget(name: string, ours: number, other: number | undefined, limit: number) {
  if (other === undefined) return { name, measured: `${whole(ours)} ms` };
  const measured = `${(ours / other).toFixed(2)} (${whole(ours)} ms to ${whole(other)} ms)`;
  return { name, measured, met: ours / other <= limit };
}

export function table(header: string[], rows: string[][]): string {
  const widths = header.map((_, at) => Math.max(3, ...[header, ...rows].map((r) => r[at].length)));
  const line = (cells: string[]) => `| ${cells.map((c, at) => c.padEnd(widths[at])).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** Each round starts one further on, so that no contestant is always first. */
export const rotated = <T>(items: T[], round: number): T[] =>
  items.map((_, index) => items[(index + round) % items.length]);
