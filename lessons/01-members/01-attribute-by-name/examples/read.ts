function read<T, K extends keyof T>(target: T, name: K): T[K] {
  return target[name];
}

const player = { volume: 3, muted: false };
console.log(read(player, 'volume'));

// @ts-expect-error: a player has no property called 'mutde'
console.log(read(player, 'mutde'));
