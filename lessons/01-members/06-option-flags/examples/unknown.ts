function layout(options: { wrap?: boolean; width?: number }): void {
  for (const key of Object.keys(options)) {
    if (!['wrap', 'width'].includes(key)) console.log('unknown:', key);
  }
}

const saved = { wrap: false, widht: 40 };
layout(saved); // The type checker accepts this.
