const UNITS = ['px', 'em'] as const;
type Unit = (typeof UNITS)[number];
type Name = 'auto' | Unit | `${Unit}Half`;
type Widths = { [Each in Name]: () => string };

const widths = new Proxy(
  {},
  { get: (_target, key) => () => key },
) as Widths;

console.log(widths.auto(), widths.emHalf());
// @ts-expect-error: there is no such unit, though the trap would answer
widths.pt();
