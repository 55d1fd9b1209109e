import { produce } from 'immer';

const before = {
  hall: { on: false, level: 40 },
  porch: { on: false, level: 90 },
};
const after = produce(before, (draft) => {
  draft.hall.on = true;
});

console.log(before.hall.on, after.hall.on);
console.log(before.porch === after.porch);
try {
  after.hall.on = false;
} catch (error) {
  console.log(error instanceof TypeError);
}
