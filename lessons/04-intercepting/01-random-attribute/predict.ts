const point = new Proxy({ x: 1 }, { get: () => 'trapped' });

console.log(point.x, 'y' in point);
