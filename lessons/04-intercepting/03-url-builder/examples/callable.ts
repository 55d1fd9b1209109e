const listener = new Proxy(() => {}, {
  get: (_target, key) => console.log('get', key),
  apply: () => console.log('apply'),
}) as (() => void) & Record<string, unknown>;

listener();
listener.users;
listener[55562];
Object.prototype.toString.call(listener);
await listener;
