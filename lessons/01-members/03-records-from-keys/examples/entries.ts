// #region forgets
const sides = ['top', 'left'] as const;
const margin = Object.fromEntries(sides.map((s) => [s, 0]));

console.log(margin.top, margin.lfet);
// #endregion

// #region names
type Side = (typeof sides)[number]; // 'top' | 'left'
const typed = margin as Record<Side, number>;

// @ts-expect-error: now the typo is caught
typed.lfet;
// #endregion
