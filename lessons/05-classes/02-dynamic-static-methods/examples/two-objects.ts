class Clock {}

// These two declarations are only for the type checker.
declare namespace Clock {
  let zero: () => string;
}
interface Clock {
  tick(): string;
}

Clock.zero = () => '00:00';
Clock.prototype.tick = () => 'tick';

const clock = new Clock();
console.log(Clock.zero(), clock.tick());
console.log('the class has tick:', 'tick' in Clock);
console.log('the instance has zero:', 'zero' in clock);
