const badge: { id?: number; guest?: string } = {};
Object.defineProperty(badge, 'id', { value: 7 });
Object.defineProperty(badge, 'guest', { value: 'Ada', configurable: true });

console.log(Reflect.deleteProperty(badge, 'guest'), badge.guest);

// `id` is not configurable. One way returns false, and the other throws.
console.log(Reflect.deleteProperty(badge, 'id'), badge.id);
try {
  delete badge.id;
} catch (error) {
  console.log('delete threw a TypeError:', error instanceof TypeError);
}
