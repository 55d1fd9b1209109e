const plain = { toString: () => 'some text' };
const watched = new Proxy(plain, {
  get(target, key) {
    console.log('asked for', key);
    return Reflect.get(target, key);
  },
});

console.log(`${watched}`);
await watched;
