console.log(Object.keys({ b: 0, 10: 0, a: 0, 2: 0 }));
console.log(Object.keys(Reflect));
console.log(Object.getOwnPropertyNames(Reflect).length);
