import { createStore, type Store } from '../../state/store.ts';
import {
  discardVersion,
  Draft,
  sameSnippet,
  storeVersion,
  type DraftPlace,
  type Version,
} from '../../storage/drafts.ts';
import type { SafeStorage } from '../../storage/safe-storage.ts';
import { optionsWithComments } from '../../snippet/option-comments.ts';
import { basicOptions, withOption, type OptionName } from '../../snippet/option-values.ts';
import { sameOptions, type Snippet } from '../../snippet/snippet.ts';
import type { Notices } from './notices.ts';

export interface Storages {
  storage: SafeStorage;
  tab: SafeStorage;
}

export interface EditorTextSetup extends Storages {
  /** What messages call the text. */
  name: string;
  initial: Snippet;
  notices: Notices;
  /** Called after each change, once the text is saved. */
  onChange(typing: boolean): void;
}

/** The text in an editor, saved on every change. */
export class EditorText {
  readonly snippet: Store<Snippet>;
  /** Goes up when saved work first replaces the prerendered text, and at each reset. */
  readonly starts = createStore(0);
  /** Hears of each edit made in the editor, once it is saved. */
  afterEdit: ((before: Snippet) => void) | undefined;
  readonly #setup: EditorTextSetup;
  #place: DraftPlace | undefined;
  #draft: Draft | undefined;
  #fixedOptions = false;
  #resolved: { from?: Snippet; inForce: Snippet };

  constructor(setup: EditorTextSetup) {
    this.#setup = setup;
    this.snippet = createStore(setup.initial);
    this.#resolved = { inForce: setup.initial };
  }

  open(document: string, origin: Snippet, fixedOptions = false): void {
    const { storage, tab, name, notices } = this.#setup;
    this.#fixedOptions = fixedOptions;
    this.#resolved.from = undefined;
    this.#place = { storage, tab, document, origin };
    this.#take(new Draft(this.#place));
    if (this.starts.get() === 0) this.starts.set(1);
    if (!this.#draft?.outdated) return;
    notices.show({
      topic: 'edit',
      message: `The starter has changed since you wrote this ${name} draft. Reset gives you the new one.`,
    });
  }

  close(): void {
    this.#place = undefined;
    this.#draft = undefined;
  }

  /** True of a lesson's code, whose options neither comments nor the panel change. */
  get fixedOptions(): boolean {
    return this.#fixedOptions;
  }

  /** The snippet as it is compiled and checked, with the options that its comments set. */
  get inForce(): Snippet {
    const from = this.snippet.get();
    if (from !== this.#resolved.from) {
      const last = this.#resolved.inForce.options;
      const now = this.#fixedOptions ? basicOptions(from.options) : optionsWithComments(from);
      // Views compare options by identity, so typing must not make new ones.
      const options = sameOptions(last, now) ? last : now;
      this.#resolved = { from, inForce: { text: from.text, options } };
    }
    return this.#resolved.inForce;
  }

  /** The snippet with one option switched, for `change` or `replace`. */
  withOption(name: OptionName, on: boolean): Snippet {
    const { text, options } = this.snippet.get();
    if (this.#fixedOptions) return { text, options };
    return { text, options: withOption(options, name, on, this.inForce.options) };
  }

  get edited(): boolean {
    return this.#place !== undefined && !sameSnippet(this.snippet.get(), this.#place.origin);
  }

  edit(text: string): void {
    const before = this.snippet.get();
    this.change({ ...before, text }, true);
    this.afterEdit?.(before);
  }

  change(snippet: Snippet, typing = false): void {
    this.#setup.notices.dismiss('edit');
    this.#draft?.save(snippet);
    this.snippet.set(snippet);
    this.#setup.onChange(typing);
  }

  /** Swaps the whole text, and offers the old one back. */
  replace(snippet: Snippet, message: string): void {
    const before = this.snippet.get();
    // A second Reset must not take away the first one's Undo.
    if (sameSnippet(before, snippet)) return this.#setup.onChange(false);
    this.change(snippet);
    const undo = { label: 'Undo', perform: (): void => this.change(before) };
    this.#setup.notices.show({ topic: 'edit', message, actions: [undo] });
  }

  reset(): void {
    const origin = this.#place?.origin;
    if (origin) {
      this.replace(
        origin,
        origin.text ? 'The code is back to how it started.' : 'The code was cleared.',
      );
    }
    this.starts.set(this.starts.get() + 1);
  }

  /** Another tab, or an import, has changed what is stored. */
  noticeOtherVersions(): void {
    this.#draft?.restoreIfRetired();
    const { name, notices } = this.#setup;
    const topic = `versions of ${name}`;
    // Offering the next older one lets repeated switching reach every one.
    const others = this.#draft?.others ?? [];
    const savedAt = this.#draft?.savedAt ?? Infinity;
    const other = others.find((version) => version.savedAt < savedAt) ?? others[0];
    if (!other) return notices.dismiss(topic);
    const when = new Date(other.savedAt).toLocaleString([], {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    notices.show({
      topic,
      message: `Another tab or an import saved a different version of this ${name} (${when}). Both are kept.`,
      actions: [
        { label: 'Switch to it', perform: () => this.#switchTo(other) },
        { label: 'Discard it', perform: () => this.#discard(other) },
      ],
    });
  }

  #take(draft: Draft): void {
    this.#draft = draft;
    this.snippet.set(draft.snippet);
    this.noticeOtherVersions();
  }

  #switchTo(version: Version): void {
    if (!this.#place) return;
    this.#take(new Draft(this.#place, version));
    this.#setup.onChange(false);
  }

  #discard(version: Version): void {
    const { storage, notices } = this.#setup;
    discardVersion(storage, version);
    this.noticeOtherVersions();
    const perform = (): void => {
      storeVersion(storage, version);
      this.noticeOtherVersions();
    };
    notices.show({
      topic: 'edit',
      message: 'The other version was discarded.',
      actions: [{ label: 'Undo', perform }],
    });
  }
}
