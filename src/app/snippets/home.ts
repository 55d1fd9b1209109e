// In Python: def __getattr__(self, name): ...
const greet = new Proxy({} as Record<string, string>, {
  get(target, name) {
    console.log('looking up', name);
    return `Hello, ${String(name)}!`;
  },
});

// Change "world" to anything you like.
console.log(greet.world);

// Printing the proxy itself fires no trap.
console.log(greet);
