class Bare {}
const Clock = Object.assign(Bare, { zero: () => '00:00' });

console.log(Clock.zero(), Clock === Bare, Object.keys(Clock));
try {
  Object.assign(Bare, { name: () => 'clock' });
} catch (error) {
  console.log(error instanceof TypeError);
}
