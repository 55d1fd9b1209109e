const tools = {
  add: (a: number, b: number) => a + b,
  shout: (text: string) => text.toUpperCase(),
};

function logged(name: 'add' | 'shout') {
  return (...args: unknown[]): unknown => {
    console.log('calling', name, 'with', args);
    return Reflect.apply(tools[name], undefined, args);
  };
}

const add = logged('add');
console.log(add(4, 5));
