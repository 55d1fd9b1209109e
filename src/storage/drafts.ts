import { fingerprint } from '../text/fingerprint.ts';
import { sameOptions, type Snippet } from '../snippet/snippet.ts';
import { readRecord, readRecords, writeRecord, type DraftRecord } from './records.ts';
import type { SafeStorage } from './safe-storage.ts';

/** One saved version of a document. Its name is `<document>:<writer>`. */
export interface Version extends DraftRecord {
  name: string;
}

export function sameSnippet(one: Snippet, other: Snippet): boolean {
  return one.text === other.text && sameOptions(one.options, other.options);
}

export function newVersionName(document: string): string {
  return `${document}:${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
}

/** Newest first. With no document, those of every document. */
export function versionsOf(storage: SafeStorage, document?: string): Version[] {
  return readRecords(storage, 'draft', document === undefined ? '' : `${document}:`)
    .map(([name, record]) => ({ ...record, name }))
    .sort((one, other) => other.savedAt - one.savedAt);
}

export function hasVersion(storage: SafeStorage, document: string, snippet: Snippet): boolean {
  return versionsOf(storage, document).some((version) => sameSnippet(version, snippet));
}

export function storeVersion(storage: SafeStorage, { name, ...record }: Version): boolean {
  return writeRecord(storage, 'draft', name, record);
}

function removeVersion(storage: SafeStorage, { name }: Version): void {
  storage.remove(`draft:${name}`);
}

/** Removes a version at the reader's wish, with a mark that stops its own tab from restoring it. */
export function discardVersion(storage: SafeStorage, version: Version): void {
  storage.set(`discarded:${version.name}`, String(version.savedAt));
  removeVersion(storage, version);
}

export interface DraftPlace {
  /** Shared by all tabs. */
  storage: SafeStorage;
  /** This tab's own, where it notes which version it last had. */
  tab: SafeStorage;
  document: string;
  origin: Snippet;
}

/** The version that this tab last had, or else the newest. */
export function versionToOpen({
  storage,
  tab,
  document,
}: Omit<DraftPlace, 'origin'>): Version | undefined {
  const versions = versionsOf(storage, document);
  const remembered = tab.get(`open:${document}`);
  return versions.find(({ name }) => name === remembered) ?? versions[0];
}

/**
 * One tab's hold on a document. It writes only under a name of its own, so no tab can overwrite
 * another, and it removes the version it began from only if nobody has changed that since.
 */
export class Draft {
  readonly #place: DraftPlace;
  readonly #name: string;
  readonly #basis: string;
  #parent: Version | undefined;
  #own: Version | undefined;

  constructor(place: DraftPlace, version?: Version) {
    this.#place = place;
    this.#name = newVersionName(place.document);
    this.#basis = fingerprint(place.origin.text);
    this.#parent = version ?? versionToOpen(place);
    if (this.#parent) place.tab.set(`open:${place.document}`, this.#parent.name);
  }

  get snippet(): Snippet {
    const saved = this.#own ?? this.#parent;
    return saved ? { text: saved.text, options: saved.options } : this.#place.origin;
  }

  get savedAt(): number | undefined {
    return (this.#own ?? this.#parent)?.savedAt;
  }

  /** True if the draft was written against a starter that has since changed. */
  get outdated(): boolean {
    return this.#parent !== undefined && this.#parent.basis !== this.#basis;
  }

  /** Saved versions that differ from this one. */
  get others(): Version[] {
    const { storage, document } = this.#place;
    const ours = (version: Version): boolean =>
      version.name === this.#name || sameSnippet(version, this.snippet) || this.#isParent(version);
    return versionsOf(storage, document).filter((version) => !ours(version));
  }

  save({ text, options }: Snippet): void {
    const { storage, tab, document, origin } = this.#place;
    this.#own = { name: this.#name, text, options, basis: this.#basis, savedAt: Date.now() };
    if (sameSnippet(this.#own, origin)) {
      // With nothing stored, a later change to the starter reaches this reader.
      removeVersion(storage, this.#own);
      this.#own = undefined;
    } else {
      tab.set(`open:${document}`, this.#name);
      if (!storeVersion(storage, this.#own)) return;
    }
    this.#retireParent();
  }

  /** Another tab may have carried on from this tab's version and retired it. It is still wanted. */
  restoreIfRetired(): void {
    const { storage } = this.#place;
    if (!this.#own || readRecord(storage, 'draft', this.#name)) return;
    if (storage.get(`discarded:${this.#name}`) === String(this.#own.savedAt)) return;
    storeVersion(storage, this.#own);
  }

  #isParent(version: Version): boolean {
    return version.name === this.#parent?.name && sameSnippet(version, this.#parent);
  }

  #retireParent(): void {
    if (!this.#parent) return;
    const { storage } = this.#place;
    const stored = readRecord(storage, 'draft', this.#parent.name);
    if (stored && sameSnippet(stored, this.#parent)) removeVersion(storage, this.#parent);
    this.#parent = undefined;
  }
}
