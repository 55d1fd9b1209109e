type Layout = { wrap?: boolean; width?: number };

function layout(options: Layout = {}): string {
  const { wrap = true, width = 80 } = options;
  return `${width} columns, wrap ${wrap}`;
}

console.log(layout());
console.log(layout({ wrap: false }));
