const house = { kitchen: { lamp: 'off' } };

const room = house.kitchen;
const remembered = (): string => room.lamp;

// `any` lets each step read a key from whatever the last one found.
const path = ['kitchen', 'lamp'];
const followed = (): string =>
  path.reduce((at: any, key) => at[key], house);

house.kitchen = { lamp: 'on' };
console.log(remembered(), followed());
