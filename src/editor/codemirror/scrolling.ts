import { EditorView } from '@codemirror/view';

export interface Scrolling {
  /** In a hidden pane, this waits until the pane shows. No offset cancels the wait. */
  bringIntoView(offset: number | undefined): void;
  dispose(): void;
}

/** About three lines: a step's mark is of little use without the code under it. */
const MARGIN_PX = 72;

/** Scrolling for a view whose pane comes and goes, and shrinks under an on-screen keyboard. */
export function createScrolling(view: EditorView): Scrolling {
  let waiting: number | undefined;
  const bringIntoView = (offset: number | undefined): void => {
    waiting = offset;
    if (offset === undefined || view.scrollDOM.clientHeight === 0) return;
    waiting = undefined;
    const place = Math.min(offset, view.state.doc.length);
    view.dispatch({ effects: EditorView.scrollIntoView(place, { yMargin: MARGIN_PX }) });
  };

  let height = view.scrollDOM.clientHeight;
  const observer = new ResizeObserver(() => {
    const shrank = view.scrollDOM.clientHeight < height;
    height = view.scrollDOM.clientHeight;
    bringIntoView(shrank && view.hasFocus ? view.state.selection.main.head : waiting);
  });
  observer.observe(view.scrollDOM);
  return { bringIntoView, dispose: () => observer.disconnect() };
}
