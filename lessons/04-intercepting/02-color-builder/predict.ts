const asked: PropertyKey[] = [];
const handler = {
  get(target: object, key: PropertyKey): void {
    asked.push(key);
  },
};

await new Proxy({}, handler);
console.log(asked);
