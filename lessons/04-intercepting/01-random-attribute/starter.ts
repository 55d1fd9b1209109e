// #region shuffle
// Stands for PYTHONHASHSEED. Try another positive integer.
const SEED = 1;

function shuffled(names: Trap[], seed: number): Trap[] {
  const result: Trap[] = [];
  for (const name of names) {
    seed = (seed * 48271) % 2147483647;
    const position = seed % (result.length + 1);
    result.splice(position, 0, name);
  }
  return result;
}
// #endregion

// #region spy
type Trap = keyof ProxyHandler<object>;

const TRAPS = Object.getOwnPropertyNames(Reflect) as Trap[];

export function spy<T extends object>(
  target: T,
  report: (trap: Trap) => void,
): T {
  const handler: Record<string, unknown> = {};
  // Step 1: give each trap its own name.
  for (var name of shuffled(TRAPS, SEED)) {
    // Step 2: gather the arguments, and forward them to Reflect[name].
    handler[name] = () => {
      report(name);
      return Reflect[name];
    };
  }
  return new Proxy<T>(target, handler);
}

const target: Record<string, number> = { y: 1 };
const thing = spy(target, (trap) => console.log('trap:', trap));
console.log('x is', thing.x);
console.log('y is', thing.y);
// #endregion
