interface Listener {
  (): void;
  [key: string]: unknown;
}

const listener = new Proxy(() => {}, {
  get(_target, key) {
    console.log('get', key, 'is a', typeof key);
    return undefined;
  },
  apply() {
    console.log('apply');
  },
}) as Listener;

listener();
listener.users;
listener[55562];
listener.name;
Reflect.get(listener, Symbol.toPrimitive);
await listener;
