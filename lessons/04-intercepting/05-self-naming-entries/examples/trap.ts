const foos = new Proxy<Record<string, { name?: string }>>(
  {},
  {
    set(target, key, value: { name?: string }) {
      value.name = String(key);
      return Reflect.set(target, key, value);
    },
  },
);

foos['foo1'] = {};
console.log(foos.foo1.name);
foos['foo2'] = foos.foo1;
console.log(foos.foo1.name);
