class Clock {}
Object.defineProperty(Clock, 'zero', { value: () => '00:00' });
Object.defineProperty(Clock, 'name', { value: () => 'clock' });

console.log('zero' in Clock, typeof Clock.name, Object.keys(Clock));
