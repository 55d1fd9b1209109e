const map = new Map<string, number>();
Object.assign(map, { abc: 4 });

console.log(map.get('abc'), map.size);
