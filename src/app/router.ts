import { fetchJson } from '../loading/fetch-json.ts';
import { ownBuild } from '../offline/tab-build.ts';
import { createStore, type Store } from '../state/store.ts';
import { SafeStorage } from '../storage/safe-storage.ts';
import { Places } from './places.ts';
import { describePage, PAGE_DATA_FILE, pathOf, rootFrom, type Page } from './shared/page.ts';

const PAGE_PATH = /^(?:|play\/|embed\/|reference\/(?:[\w-]+\/)?|lessons\/[\w-]+\/)$/;
const KEPT_PAGES = 6;

/** One arrival at an entry of the tab's history. */
export interface Visit {
  entry: string;
  /** By Back, Forward or a reload, as opposed to a link. */
  returning: boolean;
}

/** Moves between pages without a reload, so the editor and the compiler stay warm. */
export class Router {
  readonly page: Store<Page>;
  readonly visit = createStore<Visit | undefined>(undefined);
  readonly places = new Places(new SafeStorage(() => sessionStorage));
  hasMoved = false;
  readonly #pages = new Map<string, Promise<Page | undefined>>();
  /** The page that was loaded, until the reader leaves it. */
  #loaded: Page | undefined;
  #root = '';
  #latest = 0;
  #onArrive: (page: Page) => void = () => {};

  constructor(initial: Page) {
    this.page = createStore(initial);
    this.#loaded = initial;
    this.#pages.set(pathOf(initial), Promise.resolve(initial));
  }

  /** `onArrive` hears every change of address, a new fragment on the same page included. */
  start(onArrive: (page: Page) => void): void {
    this.#root = new URL(rootFrom(this.page.get()), location.href).href;
    this.#onArrive = onArrive;
    addEventListener('popstate', () => void this.#show(location.href, false));
    document.addEventListener('click', (event) => this.#followClick(event));
    for (const type of ['pointerover', 'focusin']) {
      document.addEventListener(type, (event) => this.prefetch(linkOf(event)?.href ?? ''));
    }
    // The browser would scroll the old page, before the new one is drawn. A page that loads is
    // whole from the start, so there it may.
    history.scrollRestoration = 'manual';
    addEventListener('pagehide', () => (history.scrollRestoration = 'auto'));
    addEventListener('pageshow', () => (history.scrollRestoration = 'manual'));
    const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    this.#beginVisit(load?.type !== 'navigate');
    onArrive(this.page.get());
  }

  urlOf(path: string): string {
    return this.#root + path;
  }

  /** The playground's snippets share one address, so the entry in the history names the `snippet`. */
  navigate(url: string, snippet?: string): void {
    void this.#show(url, true, snippet);
  }

  /** Goes on to another address, leaving none behind for Back to return to. */
  redirect(url: string): void {
    history.replaceState(history.state, '', url);
    void this.#show(url, false);
  }

  dropQuery(name: string): void {
    const url = new URL(location.href);
    if (!url.searchParams.has(name)) return;
    url.searchParams.delete(name);
    history.replaceState(history.state, '', url);
  }

  prefetch(url: string): void {
    const path = this.#pathIn(url);
    // A failure is dealt with if the reader really goes there.
    if (path !== undefined) this.#load(path).catch(() => {});
  }

  #followClick(event: MouseEvent): void {
    const link = linkOf(event);
    const modified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!link || modified || event.defaultPrevented || link.target) return;
    if (this.#pathIn(link.href) === undefined) return;
    if (link.getAttribute('href')?.startsWith('#')) return jumpWithinPage(event, link);
    event.preventDefault();
    this.navigate(link.href);
  }

  async #show(url: string, push: boolean, snippet?: string): Promise<void> {
    const turn = ++this.#latest;
    const path = this.#pathIn(url);
    const page = path === undefined ? undefined : await this.#load(path).catch(() => undefined);
    if (turn !== this.#latest) return;
    if (!page) return push ? location.assign(url) : location.reload();
    if (push && (snippet || url !== location.href)) history.pushState({ snippet }, '', url);
    this.hasMoved = true;
    document.title = describePage(page).title;
    // It names the page that was loaded, and a browser's own Share may prefer it to the address.
    document.querySelector('link[rel=canonical]')?.remove();
    this.#onArrive(page);
    this.page.set(page);
    this.#beginVisit(!push);
    if (this.#loaded && page !== this.#loaded) {
      void this.#refresh(pathOf(this.#loaded));
      this.#loaded = undefined;
    }
  }

  /** The loaded page's prose was read from the screen, where a translator may have changed it. */
  async #refresh(path: string): Promise<void> {
    const page = await this.#fetch(path).catch(() => undefined);
    if (page && this.#pages.has(path)) this.#pages.set(path, Promise.resolve(page));
  }

  #beginVisit(returning: boolean): void {
    let entry = currentEntry();
    if (entry === undefined) {
      entry = Math.random().toString(36).slice(2);
      history.replaceState({ entry, snippet: rememberedSnippet() }, '');
    }
    this.visit.set({ entry, returning });
  }

  #pathIn(url: string): string | undefined {
    if (!url.startsWith(this.#root)) return undefined;
    const path = url.slice(this.#root.length).replace(/(?:index\.html)?(?:[?#].*)?$/s, '');
    return PAGE_PATH.test(path) ? path : undefined;
  }

  /** Gives nothing for a page of another build, which only that build's code can show. */
  async #fetch(path: string): Promise<Page | undefined> {
    const page = await fetchJson<Page & { build?: string }>(this.urlOf(path + PAGE_DATA_FILE));
    return page.build === ownBuild() ? page : undefined;
  }

  #load(path: string): Promise<Page | undefined> {
    // The page on show may have left the cache, and a new fragment for it needs no network.
    if (path === pathOf(this.page.get())) return Promise.resolve(this.page.get());
    let page = this.#pages.get(path);
    if (!page) {
      page = this.#fetch(path);
      this.#pages.set(path, page);
      page.catch(() => this.#pages.delete(path));
      for (const old of [...this.#pages.keys()].slice(0, -KEPT_PAGES)) this.#pages.delete(old);
    }
    return page;
  }
}

/** The name that the router gave to the current entry of the history. */
export function currentEntry(): string | undefined {
  return (history.state as { entry?: string } | null)?.entry;
}

/** The playground's snippet that was open at the current entry of the history. */
export function rememberedSnippet(): string | undefined {
  return (history.state as { snippet?: string } | null)?.snippet;
}

export function rememberSnippet(snippet: string): void {
  if (snippet !== rememberedSnippet()) history.replaceState({ entry: currentEntry(), snippet }, '');
}

function linkOf({ target }: Event): HTMLAnchorElement | null {
  return target instanceof Element ? target.closest<HTMLAnchorElement>('a[href]') : null;
}

/** A fragment that names no element holds code, and a jump to a heading must not replace it. */
function jumpWithinPage(event: MouseEvent, link: HTMLAnchorElement): void {
  if (!location.hash || document.getElementById(location.hash.slice(1))) return;
  event.preventDefault();
  const target = document.getElementById(link.hash.slice(1));
  target?.setAttribute('tabindex', '-1');
  target?.scrollIntoView();
  target?.focus();
}
