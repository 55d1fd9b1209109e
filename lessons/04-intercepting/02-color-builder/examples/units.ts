const UNITS = ['px', 'em'] as const;
type Unit = (typeof UNITS)[number];
type Lengths = { [Name in Unit | `${Unit}Half`]: () => string };

function widths(lengths: Lengths): void {
  lengths.emHalf();
  // @ts-expect-error: there is no such unit
  lengths.pt();
}
