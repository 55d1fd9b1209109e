import type { Step } from '../shared/step.ts';

function howOf(step: Step): string {
  const { resolution, chain, binding } = step;
  if (binding) return `${binding.keyword} ${binding.instance}, closures ${binding.closures}`;
  switch (resolution?.how) {
    case 'value':
      return `value on ${chain[resolution.at]?.name}`;
    case 'accessor':
      return `${resolution.ran ? '' : 'idle '}accessor on ${chain[resolution.at]?.name}`;
    case 'trap':
      return `${resolution.trap} trap${resolution.forwarded ? ', forwarded' : ''}`;
    case 'descriptor':
      return `${resolution.data ? 'data ' : ''}${resolution.type} on ${chain[resolution.at]?.name}`;
    case 'hook': {
      const found = resolution.found && ` to ${howOf({ ...step, resolution: resolution.found })}`;
      const forwarded = resolution.forwarded ? `, forwarded${found ?? ''}` : '';
      return `${resolution.hook} on ${chain[resolution.at]?.name}${forwarded}`;
    }
    case 'created':
      return resolution.hides === undefined ? 'created' : `hides ${chain[resolution.hides]?.name}`;
    default:
      return resolution?.how ?? '';
  }
}

/** The steps that are not routine, one a line and indented by nesting, for tests to compare. */
export function outline(steps: readonly Step[]): string[] {
  const depthOf = ({ parent }: Step): number =>
    parent === undefined ? 0 : depthOf(steps[parent]!) + (steps[parent]!.routine ? 0 : 1);
  return steps
    .filter((step) => !step.routine)
    .map((step) => {
      const subject = [step.receiver, step.key].filter((part) => part !== undefined).join('.');
      const via = step.via ? ` via ${step.via}` : '';
      const lost = (step.passedOver ?? [])
        .map(({ at, why, type }) => `; ${why} ${type ?? 'value'} on ${step.chain[at]?.name}`)
        .join('');
      const ending = step.threw ? ` threw ${step.threw}` : step.result ? ` = ${step.result}` : '';
      return `${'  '.repeat(depthOf(step))}${step.operation} ${subject}${via} (${howOf(step)}${lost})${ending}`;
    });
}
