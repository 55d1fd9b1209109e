/** A step in TypeScript's words. */
import type { Binding, Resolution, Step } from '../shared/step.ts';
import { endingOf, lookupSentence, type Label, type Vocabulary } from './vocabulary.ts';

function member({ receiver, key }: Step): string {
  if (key === undefined || receiver === undefined) return receiver ?? key ?? '';
  if (/^#?[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key)) return `${receiver}.${key}`;
  const symbol = /^Symbol\((Symbol\.\w+)\)$/.exec(key)?.[1];
  if (symbol) return `${receiver}[${symbol}]`;
  return /^(?:\d+|Symbol\(.*\))$/.test(key) ? `${receiver}[${key}]` : `${receiver}['${key}']`;
}

function expressionOf(step: Step): string {
  switch (step.operation) {
    case 'variable':
      return step.key ?? '';
    case 'call':
      return `${step.via === 'new' ? 'new ' : ''}${member(step)}()`;
    case 'in':
      return `${step.key} in ${step.receiver}`;
    case 'delete':
    case 'define':
      return `${step.operation} ${member(step)}`;
    default:
      return member(step);
  }
}

const accessorOf = ({ operation }: Step): string =>
  operation === 'write'
    ? 'setter'
    : operation === 'read' || operation === 'call'
      ? 'getter'
      : 'accessor';

/** A proxy's target is a link in the chain, but no step up it. */
function prototypesUp(step: Step, at: number): number {
  return step.chain.slice(0, at).filter(({ handler }) => !handler).length;
}

function place(step: Step, at: number): string {
  const up = prototypesUp(step, at);
  const owner = step.chain[at]?.name ?? 'its prototype';
  if (at === 0) return 'on the object itself';
  return up === 0
    ? `on the proxy’s target, ${owner}`
    : `${up} prototype${up > 1 ? 's' : ''} up, on ${owner}`;
}

function replaces({ operation, resolution }: Step): boolean {
  return operation === 'define' && (resolution?.how === 'value' || resolution?.how === 'accessor');
}

function labelOf(step: Step): Label {
  const { resolution, binding } = step;
  if (binding) {
    const { keyword, instance, closures } = binding;
    // Sharing is worth a warning only where the variable is meant to change.
    const risky = closures > 1 && (keyword === 'var' || keyword === 'let');
    const sharing = closures > 1 ? `, shared by ${closures}` : '';
    return { text: `${keyword} #${instance}${sharing}`, tone: risky ? 'shared' : 'plain' };
  }
  if (replaces(step)) return { text: 'redefined', tone: 'plain' };
  const up = resolution && 'at' in resolution ? prototypesUp(step, resolution.at) : 0;
  const height = up > 0 ? `, ${up} up` : '';
  switch (resolution?.how) {
    case 'value':
      return { text: up > 0 ? `inherited${height}` : 'own value', tone: 'value' };
    case 'accessor': {
      const name = accessorOf(step);
      const absent = !resolution.ran && name !== 'accessor';
      return { text: `${absent ? 'no ' : ''}${name}${height}`, tone: 'accessor' };
    }
    case 'trap':
      return {
        text: `${resolution.trap} trap${resolution.forwarded ? ', forwarded' : ''}`,
        tone: 'trap',
      };
    case 'created':
      return { text: 'new property', tone: 'plain' };
    case 'missing':
      return { text: 'missing', tone: 'missing' };
    default:
      return { text: step.via ?? '', tone: 'plain' };
  }
}

function action(step: Step): string {
  const target = member(step);
  const via = step.via ? ` through ${step.via}` : '';
  switch (step.operation) {
    case 'write':
      return `Writing ${target}${via}`;
    case 'delete':
      return `Deleting ${target}${via}`;
    case 'in':
      return `Testing for ${step.key} in ${step.receiver}${via}`;
    case 'call':
      return `Calling ${expressionOf(step)}${step.via === 'new' ? '' : via}`;
    case 'define':
      return `Defining ${target}${via}`;
    case 'trap':
    case 'reflect':
      if (step.resolution?.how === 'trap' && step.resolution.trap === 'apply')
        return `Calling ${target}()`;
      return `Using ${target}${via}`;
    default:
      return `Reading ${target}${via}`;
  }
}

function finding(step: Step, resolution: Resolution): string {
  if (replaces(step) && step.threw === undefined && !step.refused) {
    return `replaced ${resolution.how === 'value' ? 'a plain value' : 'an accessor'}`;
  }
  switch (resolution.how) {
    case 'value': {
      const what =
        step.operation === 'call'
          ? 'the method'
          : resolution.at === 0
            ? 'a plain own value'
            : 'a plain value';
      return `found ${what} ${place(step, resolution.at)}`;
    }
    case 'accessor': {
      const name = accessorOf(step);
      const where = place(step, resolution.at);
      if (resolution.ran) return `ran a ${name} ${where}`;
      return `found an accessor${name === 'accessor' ? '' : ` with no ${name}`} ${where}`;
    }
    case 'trap': {
      const proxy =
        resolution.at === 0 ? 'the proxy' : `the proxy ${step.chain[resolution.at]?.name}`;
      const fate = resolution.forwarded ? 'forwarded to the target' : 'did not forward';
      return `fired the ${resolution.trap} trap of ${proxy}, which ${fate}`;
    }
    case 'created': {
      const hidden = resolution.hides === undefined ? undefined : step.chain[resolution.hides];
      return `made a new own property${hidden ? `, hiding the one on ${hidden.name}` : ''}`;
    }
    default:
      return 'found the property missing';
  }
}

function variableSentence(
  step: Step,
  { keyword, instance, declaredAt, closures }: Binding,
): string {
  const holders = closures > 1 ? `shared by ${closures} closures` : 'held by this closure alone';
  const outcome = step.threw === undefined ? `gave ${step.result}` : `threw ${step.threw}`;
  return `Reading the variable ${step.key} ${outcome}: it is binding ${instance} of the ${keyword} on line ${declaredAt.start.line}, ${holders}.`;
}

function sentenceOf(step: Step): string {
  const found = step.resolution && finding(step, step.resolution);
  const sentence = step.binding
    ? variableSentence(step, step.binding)
    : lookupSentence(step, action(step), found, endingOf(step, 'threw'));
  if (step.package !== undefined)
    return `Inside ${step.package}, ${sentence.charAt(0).toLowerCase()}${sentence.slice(1)}`;
  return step.runs === undefined ? sentence : `${sentence} It ran code in ${step.runs}.`;
}

export const TYPESCRIPT: Vocabulary = {
  expression: expressionOf,
  label: labelOf,
  sentence: sentenceOf,
  terms: ({ binding, resolution }) => [
    binding?.keyword,
    resolution?.how === 'trap' ? resolution.trap : undefined,
  ],
};
