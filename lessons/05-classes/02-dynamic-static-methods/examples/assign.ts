class Bare {
  static hour = 12;
}
const methods: { noon(): string } & ThisType<typeof Bare> = {
  noon() {
    return `${this.hour}:00`;
  },
};

const Clock = Object.assign(Bare, methods);
console.log(Clock.noon(), Clock === Bare, Object.keys(Clock));

try {
  Object.assign(Bare, { name: () => 'clock' });
} catch (error) {
  console.log('name gives a TypeError:', error instanceof TypeError);
}
