import { autorun, makeAutoObservable, runInAction } from 'mobx';

class Lamp {
  level = 0;
  constructor() {
    makeAutoObservable(this);
  }
}
const hall = new Lamp();
const porch = new Lamp();
autorun(() => console.log('hall:', hall.level));

runInAction(() => (porch.level = 90));
runInAction(() => (hall.level = 40));

const getterOf = (lamp: Lamp) =>
  Object.getOwnPropertyDescriptor(lamp, 'level')?.get;
console.log(typeof getterOf(hall));
console.log(getterOf(hall) === getterOf(porch));
