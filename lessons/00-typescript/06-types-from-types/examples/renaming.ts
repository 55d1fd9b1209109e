type Lamp = { colour: string; watts: number };

type Getters<T> = {
  [K in keyof T as `get${Capitalize<K & string>}`]: () => T[K];
};

const getters: Getters<Lamp> = {
  getColour: () => 'red',
  getWatts: () => 40,
};
console.log(getters.getWatts());
