import { each, list, mapList, type List } from '../../inspect/shared/primordials.ts';
import type { Site } from '../shared/program.ts';
import { addArgument, approachWrite, beginCall, end, endRead, locate } from './access.ts';
import { ScopeToken } from './bindings.ts';
import { enter, leave, pause, resume, settle, unwind } from './frames.ts';
import { readFields } from './implicit.ts';
import { journal } from './journal.ts';
import { suggestName } from './names.ts';
import { muteIfIdle } from './packages.ts';
import { itemsOf } from './reflection.ts';
import { sites } from './sites.ts';
import { lastIterated, repairError } from './source.ts';
import { pushEntry, returnTo, setMark, stack, type Entry } from './stack.ts';
import { beforeFunction, endTarget, endTargetIfWritten } from './writes.ts';

/** Undefined once recording has stopped, and in a function that could not be guarded. */
type Frame = Entry | undefined;

const NO_FIELDS = list<Site>();
let heldValue: unknown;

/**
 * What instrumented code calls, one object for each site. A hook hands back the value it is given
 * and runs none of the snippet's code. Once recording stops, it does nothing else.
 */
export class Hooks {
  readonly #site: Site;
  #instances = 0;

  constructor(site: Site) {
    this.#site = site;
  }

  on<T>(receiver: T): T {
    if (this.#mayBegin()) this.#receive(receiver, false, undefined);
    return receiver;
  }

  onSuper(receiver: unknown): void {
    if (this.#mayBegin()) this.#receive(receiver, true, undefined);
  }

  onPrivate<T>(read: Entry['readPrivate'], receiver: T): T {
    if (this.#mayBegin()) this.#receive(receiver, false, read);
    return receiver;
  }

  key<T>(key: T): T {
    const entry = this.#entry();
    if (!entry) return key;
    entry.key = key;
    locate(entry);
    return key;
  }

  /** The left of `in`. */
  seek<T>(key: T): T {
    if (this.#mayBegin()) this.#push().key = key;
    return key;
  }

  /** The right of `in`. */
  within<T>(receiver: T): T {
    const entry = this.#entry();
    if (!entry) return receiver;
    suggestName(receiver, this.#site);
    entry.receiver = receiver;
    locate(entry);
    return receiver;
  }

  /** A compound assignment has read its left side. */
  got(): void {
    const entry = this.#entry();
    if (entry) endRead(entry);
  }

  put<T>(value: T): T {
    const entry = this.#entry();
    if (entry) approachWrite(entry, value);
    return value;
  }

  call<T>(callee: T): T {
    if (!this.#mayBegin()) return callee;
    const entry = this.#push();
    entry.value = callee;
    if (this.#site.noArguments) beginCall(entry);
    return callee;
  }

  /** The lookup is over and the arguments are next. */
  found(): void {
    const entry = this.#entry();
    if (!entry?.observation) return;
    entry.running = false;
    entry.observation.unanswered = false;
  }

  argument<T>(last: boolean, value: T): T {
    const entry = this.#entry();
    if (!entry) return value;
    addArgument(entry, value);
    if (last) beginCall(entry);
    return value;
  }

  spread<T>(last: boolean, iterable: T): T {
    lastIterated.value = iterable;
    const entry = this.#entry();
    if (!entry) return iterable;
    const items = itemsOf(iterable);
    if (items) each(items, (item) => addArgument(entry, item));
    else entry.args = undefined;
    if (last) beginCall(entry);
    return iterable;
  }

  end<T>(value: T): T {
    const entry = this.#entry();
    if (entry) end(entry, value);
    return value;
  }

  /** Syntax is about to work on the value. */
  at<T>(value?: T): T | undefined {
    lastIterated.value = value;
    if (!this.#mayBegin()) return value;
    suggestName(value, this.#site);
    setMark(this.#site, value);
    if (this.#site.fields) readFields(this.#fieldsOf(this.#site), value);
    return value;
  }

  /** A destructuring assignment is over. */
  assigned<T>(value: T): T {
    if (this.#watching) endTarget();
    return value;
  }

  absent(value: unknown): boolean {
    heldValue = value;
    return value === undefined || value === null;
  }

  held(): unknown {
    return heldValue;
  }

  same<T>(value: T): T {
    return value;
  }

  declared(value: unknown): void {
    if (this.#watching || (journal.recording && this.#site.topLevel))
      suggestName(value, this.#site);
  }

  scope(): ScopeToken | undefined {
    return journal.recording ? new ScopeToken(++this.#instances) : undefined;
  }

  captured(token: ScopeToken): void {
    if (journal.recording) token.capture(this.#site);
  }

  variable<T>(token: ScopeToken, value: T): T {
    if (journal.recording) token.read(this.#site, sites[this.#site.declaration!]!, value);
    return value;
  }

  enter(self?: unknown): Frame {
    if (!journal.recording) return undefined;
    beforeFunction(this.#site);
    return enter(this.#site, self, this.#fieldsOf(stack.top.mark?.site));
  }

  returns<T>(frame: Frame, value: T): T {
    if (frame) frame.value = value;
    return value;
  }

  pause<T>(frame: Frame, value?: T): T | undefined {
    if (!frame || !journal.recording) return value;
    pause(frame);
    if (this.#site.via) setMark(this.#site, value);
    return value;
  }

  resume<T>(frame: Frame, value: T): T {
    if (frame && journal.recording) resume(frame);
    return value;
  }

  settle(frame: Frame): void {
    if (frame && journal.recording) settle(frame);
  }

  caught(frame: Frame, thrown: unknown): unknown {
    repairError(thrown);
    if (frame && journal.recording) unwind(frame, thrown);
    return thrown;
  }

  /** As `caught`, for an error that is leaving the function. */
  escaped(frame: Frame, thrown: unknown): unknown {
    if (frame) frame.thrown = { value: thrown };
    return this.caught(frame, thrown);
  }

  leave(frame: Frame): void {
    if (frame && journal.recording) leave(frame);
  }

  get #watching(): boolean {
    return journal.recording && (this.#site.package === undefined || !stack.top.muted);
  }

  #mayBegin(): boolean {
    if (journal.recording && this.#site.package !== undefined) muteIfIdle();
    return this.#watching;
  }

  #push(): Entry {
    endTargetIfWritten();
    return pushEntry(this.#site);
  }

  #entry(): Entry | undefined {
    return this.#watching ? returnTo(this.#site) : undefined;
  }

  #fieldsOf(site: Site | undefined): List<Site> {
    return site?.fields ? mapList(site.fields, (id) => sites[id]!) : NO_FIELDS;
  }

  #receive(receiver: unknown, viaSuper: boolean, readPrivate: Entry['readPrivate']): void {
    const { kind, key } = this.#site;
    if (kind === 'target') endTarget();
    suggestName(receiver, this.#site);
    const entry = this.#push();
    entry.receiver = receiver;
    entry.viaSuper = viaSuper;
    entry.readPrivate = readPrivate;
    entry.key = key;
    if (key !== undefined) locate(entry);
  }
}
