/** A stretch of the text, as offsets. */
export interface Anchor {
  start: number;
  end: number;
}

export interface TextChange {
  rangeOffset: number;
  rangeLength: number;
  text: string;
}

/** Where the anchors are after a change. One whose whole text was replaced is dropped. */
export function followChange<T extends Anchor>(anchors: readonly T[], change: TextChange): T[] {
  const from = change.rangeOffset;
  const to = from + change.rangeLength;
  const growth = change.text.length - change.rangeLength;
  return anchors.flatMap((anchor) => {
    const { start, end } = anchor;
    if (from >= end) return anchor;
    if (from <= start && to >= end) return [];
    return {
      ...anchor,
      start: from > start ? start : Math.max(start, to) + growth,
      end: to > end ? from : end + growth,
    };
  });
}
