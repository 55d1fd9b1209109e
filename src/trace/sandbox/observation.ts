import { proxyDetails, unwrap } from '../../inspect/proxies.ts';
import { bare, hasOwn, list, type List } from '../../inspect/shared/primordials.ts';
import { MAX_FOLDED_STEPS, type Resolution, type Step } from '../shared/step.ts';
import { reservePackageStep, wants, write } from './journal.ts';
import { preview, previewThrown } from './preview.ts';

/** As much of a stack entry as it takes to find the step that another is inside. */
interface Level {
  below: Level | undefined;
  running: boolean;
  observation: Observation | undefined;
}

/** One step, while it is happening. */
export class Observation {
  readonly step: Step;
  links: List<object> = list();
  /** The first link that is searched, or -1 if that is unknown. */
  from = 0;
  /** Empty for a private name, which fires none. */
  trap = '';
  /** Undefined if there is none, or if only running the snippet's code could convert it. */
  key: PropertyKey | undefined = undefined;
  /** What the lookup found, or what its getter or trap returned. */
  value: unknown = undefined;
  /** True until a getter, setter or trap has answered, or the lookup is known to be over. */
  unanswered = true;
  /** The result to show if it succeeds, where that is not the expression's value. */
  outcome: string | undefined = undefined;
  /** Where in the stack it began. */
  readonly #base: Level;
  readonly #wanted: boolean;
  #index: number | undefined = undefined;
  #finished = false;
  #folded = 0;

  constructor(base: Level, step: Step) {
    this.#base = base;
    this.step = bare(step);
    if (step.package === undefined) this.#wanted = wants(step.range, step.routine);
    else {
      const anchor = step.routine ? undefined : Observation.anchorAt(base);
      this.#wanted = anchor !== undefined && anchor.#takeIn(step);
    }
  }

  /** The user's step that is under way here, under which a package's steps fold. */
  static anchorAt(level: Level): Observation | undefined {
    for (let entry: Level | undefined = level; entry; entry = entry.below) {
      const outer = entry.running ? entry.observation : undefined;
      if (outer && outer.#wanted && !outer.#finished && outer.step.package === undefined)
        return outer;
    }
    return undefined;
  }

  get wanted(): boolean {
    return this.#wanted;
  }

  get published(): boolean {
    return this.#index !== undefined;
  }

  /** True if a getter or setter is about to run. */
  get expectsAccessor(): boolean {
    const { resolution } = this.step;
    return this.unanswered && resolution?.how === 'accessor' && resolution.ran;
  }

  /** True if the lookup is sure to succeed and to run no code. */
  get isPlain(): boolean {
    const { resolution } = this.step;
    if (!resolution || this.expectsAccessor) return false;
    if (this.trap === '') return resolution.how === 'value';
    return !this.meetsProxy;
  }

  /** True if a proxy lies on the lookup's way. */
  get meetsProxy(): boolean {
    const { resolution } = this.step;
    if (this.trap === '') return false;
    const last = resolution && 'at' in resolution ? resolution.at : this.links.length - 1;
    for (let at = this.from; at <= last; at++) if (proxyDetails(this.links[at])) return true;
    return false;
  }

  /** Even a built-in's step is worth listing if it leads into a package. */
  noteRunning(name: string): void {
    if (this.step.runs !== undefined) return;
    this.step.runs = name;
    this.step.routine = false;
    this.publish();
  }

  /** Gives the step its place in the list, or sends what has changed. */
  publish(): void {
    if (!this.#wanted) return;
    if (this.#index === undefined) this.step.parent = this.#findParent();
    this.#index = write(this.#index, this.step, this.#finished);
  }

  finish(result: unknown): void {
    if (this.#finished || !this.#wanted) return;
    this.#finished = true;
    const { step, outcome } = this;
    // `Reflect.set` and `Reflect.defineProperty` refuse by returning false.
    const refused = outcome !== undefined && result === false;
    if (refused) step.refused = true;
    if (step.resolution?.how === 'created' && (refused || !this.#isOwn()))
      step.resolution = undefined;
    step.result = outcome ?? preview(result);
    this.publish();
  }

  fail(thrown: unknown): void {
    if (this.#finished) return;
    this.#finished = true;
    this.step.threw = previewThrown(thrown);
    if (this.step.resolution?.how === 'created') this.step.resolution = undefined;
    // A private accessor that never started was not on this object.
    if (this.trap === '' && this.expectsAccessor)
      this.step.resolution = bare<Resolution>({ how: 'missing' });
    this.publish();
  }

  /** False if there is no room for this step of a package's. */
  #takeIn(inner: Step): boolean {
    const { step } = this;
    if (step.abridged) return false;
    this.noteRunning(inner.package!);
    inner.range = step.range;
    if (this.#folded++ < MAX_FOLDED_STEPS && reservePackageStep()) return true;
    step.abridged = true;
    this.publish();
    return false;
  }

  /** A write may succeed and yet land elsewhere, as on the receiver given to `Reflect.set`. */
  #isOwn(): boolean {
    const owner = unwrap(this.links[0]!);
    return owner !== null && hasOwn(owner, this.key!);
  }

  #findParent(): number | undefined {
    for (let entry: Level | undefined = this.#base; entry; entry = entry.below) {
      const outer = entry.running ? entry.observation : undefined;
      if (!outer || outer === this || outer.#finished || !outer.#wanted) continue;
      if (!outer.published) outer.publish();
      return outer.#index;
    }
    return undefined;
  }
}
