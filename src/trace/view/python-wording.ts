/** A step in Python's words. */
import type { Binding, PassedOver, Resolution, Step } from '../shared/step.ts';
import { endingOf, lookupSentence, type Label, type Vocabulary } from './vocabulary.ts';

type Descriptor = Extract<Resolution, { how: 'descriptor' }>;
type Hook = Extract<Resolution, { how: 'hook' }>;

/** Descriptors whose names read as nouns: "the property", but "the Field descriptor". */
const NOUNS = /^(?:property|slot|function|classmethod|staticmethod|cached_property)$/;

function member({ receiver = '', key = '', via }: Step): string {
  const owner = via === 'super()' ? via : receiver;
  return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(key) ? `${owner}.${key}` : `${owner}.'${key}'`;
}

function expression(step: Step): string {
  switch (step.operation) {
    case 'variable':
      return step.key ?? '';
    case 'call':
      return `${member(step)}()`;
    case 'in':
      return `hasattr(${step.receiver}, '${step.key}')`;
    case 'delete':
      return `del ${member(step)}`;
    default:
      return member(step);
  }
}

const nameAt = ({ chain }: Step, at: number): string => chain[at]?.name ?? 'its class';
const roleAt = ({ chain }: Step, at: number): string | undefined => chain[at]?.role;

function place(step: Step, at: number): string {
  const role = roleAt(step, at);
  return role === 'instance'
    ? `in ${nameAt(step, at)}.__dict__`
    : `on the ${role ?? 'class'} ${nameAt(step, at)}`;
}

const nounOf = (type: string): string => (NOUNS.test(type) ? type : `${type} descriptor`);

/** A descriptor that is read from a class, and not from one of its instances, is handed no instance. */
const hasInstance = (step: Step, at: number): boolean =>
  roleAt(step, 0) === 'instance' || roleAt(step, at) === 'metaclass';

function descriptorFinding(step: Step, { at, type, data }: Descriptor): string {
  const where = place(step, at);
  if (type === 'function' && hasInstance(step, at))
    return `found a function ${where}, bound it to ${step.receiver} as a method`;
  if (type === 'classmethod') return `found a classmethod ${where}, bound it to the class`;
  if (type === 'function' || type === 'staticmethod')
    return `found a ${type} ${where}, bound it to nothing`;
  const kind = `${data ? 'data' : 'non-data'} descriptor`;
  const what = NOUNS.test(type) ? `a ${type} (a ${kind})` : `the ${kind} ${type}`;
  return `went to ${what} ${where}`;
}

function hookFinding(step: Step, { at, hook, forwarded, found }: Hook): string {
  const ran = `${hook} ${place(step, at)}`;
  if (hook === '__getattr__') {
    const raised = step.passedOver?.some(({ why }) => why === 'raised');
    return `${raised ? 'fell' : 'found nothing by the usual rules, fell'} through to ${ran}`;
  }
  if (!forwarded) return `ran ${ran}, which did not forward to the default`;
  return `ran ${ran}, which forwarded to the default${found ? `; that ${finding(step, found)}` : ''}`;
}

function finding(step: Step, resolution: Resolution): string {
  switch (resolution.how) {
    case 'value': {
      const done = step.threw === undefined;
      const where = place(step, resolution.at);
      if (done && step.operation === 'write') return `replaced the value ${where}`;
      if (done && step.operation === 'delete') return `removed the value ${where}`;
      return `found a plain value ${where}`;
    }
    case 'descriptor':
      return descriptorFinding(step, resolution);
    case 'hook':
      return hookFinding(step, resolution);
    case 'created': {
      const { hides } = resolution;
      const hiding = hides === undefined ? '' : `, hiding the one ${place(step, hides)}`;
      return `made a new entry in ${nameAt(step, 0)}.__dict__${hiding}`;
    }
    default:
      if (step.operation === 'write') return 'found nowhere to store the value';
      return step.operation === 'delete' ? 'found nothing to remove' : 'found no such attribute';
  }
}

function action(step: Step): string {
  const { operation, via, receiver } = step;
  if (operation === 'in') return `Asking ${expression(step)}`;
  const how = via === 'super()' ? ` for ${receiver}` : via ? ` through ${via}` : '';
  if (operation === 'call') return `Calling ${expression(step)}${how}`;
  const verb = operation === 'write' ? 'Writing' : operation === 'delete' ? 'Deleting' : 'Reading';
  return `${verb} ${member(step)}${how}`;
}

function loss(step: Step, { at, why, type }: PassedOver): string {
  const noun = type === undefined ? 'value' : type === '__getattribute__' ? type : nounOf(type);
  const loser = `The ${noun} ${place(step, at)}`;
  switch (why) {
    case 'outranked':
      return `${loser} was passed over, because a data descriptor comes first.`;
    case 'hidden':
      return `${loser} was passed over, because a nearer attribute hides it.`;
    case 'raised':
      return `${loser} ran first and raised AttributeError, which Python takes for a missing attribute.`;
    case 'bypassed':
      return `${loser} was passed over, because the hook never asked for it.`;
    case 'skipped':
      return `${loser} was skipped, because super() starts further along the MRO.`;
  }
}

function variableSentence(step: Step, binding: Binding): string {
  const { keyword, instance, declaredAt, closures } = binding;
  const outcome = step.threw === undefined ? `gave ${step.result}` : `raised ${step.threw}`;
  const what =
    keyword === 'global'
      ? 'a global of the module'
      : `cell ${instance} of the variable on line ${declaredAt.start.line}`;
  const alone = keyword === 'global' ? 'used' : 'held';
  const holders =
    closures > 1 ? `shared by ${closures} functions` : `${alone} by this function alone`;
  const began = step.threw === undefined && step.result === undefined;
  return `Reading the variable ${step.key}${began ? '' : ` ${outcome}`}: it is ${what}, ${holders}.`;
}

function sentence(step: Step): string {
  if (step.binding) return variableSentence(step, step.binding);
  const { resolution, passedOver = [] } = step;
  const found = resolution && finding(step, resolution);
  const told = resolution?.how === 'created' ? resolution.hides : undefined;
  return [
    lookupSentence(step, action(step), found, endingOf(step, 'raised')),
    ...passedOver.filter(({ at }) => at !== told).map((loser) => loss(step, loser)),
  ].join(' ');
}

function label(step: Step): Label {
  const { resolution, binding, passedOver } = step;
  if (binding) {
    const { keyword, instance, closures } = binding;
    const name = keyword === 'global' ? keyword : `${keyword} #${instance}`;
    const shared = closures > 1 && !step.routine;
    return {
      text: closures > 1 ? `${name}, shared by ${closures}` : name,
      tone: shared ? 'shared' : 'plain',
    };
  }
  const on = (at: number): string =>
    `${roleAt(step, at) === 'metaclass' ? 'metaclass ' : ''}${nameAt(step, at)}`;
  switch (resolution?.how) {
    case 'value': {
      const own = roleAt(step, resolution.at) === 'instance';
      return { text: own ? 'instance __dict__' : `value on ${on(resolution.at)}`, tone: 'value' };
    }
    case 'descriptor': {
      const { type, at } = resolution;
      const name = type === 'function' && hasInstance(step, at) ? 'method' : type;
      return {
        text: `${name} on ${on(at)}`,
        tone: runsDescriptor(resolution) ? 'accessor' : 'value',
      };
    }
    case 'hook': {
      const raised = passedOver?.find(({ why }) => why === 'raised')?.type;
      const after = raised ? `, after ${raised}` : resolution.forwarded ? ', forwarded' : '';
      return { text: resolution.hook + after, tone: 'trap' };
    }
    case 'created':
      return { text: 'new attribute', tone: 'plain' };
    case 'missing':
      return { text: 'missing', tone: 'missing' };
    default:
      return { text: step.via ?? '', tone: 'plain' };
  }
}

/** Whether a descriptor decides the value, as opposed to binding a function. */
export function runsDescriptor({ type }: Descriptor): boolean {
  return !/^(?:function|classmethod|staticmethod)$/.test(type);
}

function terms(step: Step): (string | undefined)[] {
  const { resolution, passedOver = [], chain } = step;
  const ending = resolution?.how === 'hook' ? resolution.found : resolution;
  const types = [ending?.how === 'descriptor' ? ending : undefined, ...passedOver].map(
    (found) => found?.type,
  );
  return [
    member(step),
    resolution?.how === 'hook' ? resolution.hook : undefined,
    ...types.filter((type) => type !== 'function'),
    ...chain.flatMap(({ name }) => [name, `${name}.__dict__`]),
    ...['__dict__', 'AttributeError', 'super()', 'MRO'],
  ];
}

export const PYTHON: Vocabulary = { expression, label, sentence, terms };
