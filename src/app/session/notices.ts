import { createStore } from '../../state/store.ts';
import type { NoticeContent } from '../../ui/Notice.tsx';

export interface NoticeEntry extends NoticeContent {
  /** A new notice replaces the last one on its topic. */
  topic: string;
  /** About the whole site: shown under the header, and kept from page to page. */
  siteWide?: boolean;
}

export class Notices {
  readonly list = createStore<readonly NoticeEntry[]>([]);

  has(topic: string): boolean {
    return this.list.get().some((notice) => notice.topic === topic);
  }

  show(notice: NoticeEntry): void {
    this.list.set([...this.list.get().filter(({ topic }) => topic !== notice.topic), notice]);
  }

  dismiss(topic: string): void {
    if (this.has(topic)) this.list.set(this.list.get().filter((notice) => notice.topic !== topic));
  }

  dismissPassing(): void {
    this.list.set(this.list.get().filter(({ siteWide }) => siteWide));
  }
}
