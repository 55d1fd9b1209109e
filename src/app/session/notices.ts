import { createStore } from '../../state/store.ts';
import type { NoticeContent } from '../../ui/Notice.tsx';

export interface NoticeEntry extends NoticeContent {
  /** A new notice replaces the last one on its topic. */
  topic: string;
}

export class Notices {
  readonly list = createStore<readonly NoticeEntry[]>([]);

  show(notice: NoticeEntry): void {
    this.list.set([...this.list.get().filter(({ topic }) => topic !== notice.topic), notice]);
  }

  dismiss(topic: string): void {
    const rest = this.list.get().filter((notice) => notice.topic !== topic);
    if (rest.length < this.list.get().length) this.list.set(rest);
  }
}
