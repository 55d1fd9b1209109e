class Clock {}
declare namespace Clock {
  let zero: () => string;
}
interface Clock {
  tick(): string;
}

Clock.zero = () => '00:00';
Clock.prototype.tick = () => 'tick';

const clock = new Clock();
console.log(Clock.zero(), 'tick' in Clock);
console.log(clock.tick(), 'zero' in clock);
