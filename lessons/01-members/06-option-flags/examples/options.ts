// #region options
type Layout = { wrap?: boolean; width?: number };

function layout({ wrap = true, width = 80 }: Layout = {}): string {
  return `${width} columns, wrap ${wrap}`;
}

console.log(layout());
console.log(layout({ wrap: false }));
// #endregion

// #region extra
// @ts-expect-error: 'widht' is not an option
layout({ wrap: false, widht: 40 });

const saved = { wrap: false, widht: 40 };
layout(saved); // No complaint.
// #endregion
